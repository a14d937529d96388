package org.osnowa.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnowa.core.DataException;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.edit.analysis.Problem;
import org.osnowa.edit.analysis.Search;
import org.osnowa.edit.change.CellEdits;
import org.osnowa.edit.change.Edit;
import org.osnowa.edit.change.Merge;
import org.osnowa.edit.change.PointEdits;
import org.osnowa.edit.change.Revision;
import org.osnowa.edit.change.Selection;
import org.osnowa.edit.document.Document;
import org.osnowa.edit.table.Grid;
import org.osnowa.edit.table.Paste;
import org.osnowa.edit.table.RowOrder;
import org.osnowa.geodesy.Position;
import org.osnowa.io.csv.CsvFile;
import org.osnowa.io.table.Layer;
import org.osnowa.io.table.NetworkTable;
import org.osnowa.io.table.Shapes;
import org.osnowa.map.stack.LayerStack;
import org.osnowa.network.Correlation;
import org.osnowa.network.Role;
import org.osnowa.network.SurveyPoint;
import org.osnowa.project.settings.AdjustmentOptions;
import org.osnowa.testing.Run;

class EditsTest {
    private static final String POINTS =
            "id,north,east,role,note\nA,0,0,fixed,church\nB,0,100,fixed,\nP10,50,50,free,\n";
    private static final String OBSERVATIONS =
            "type,station,backsight,target,value,unit,sd\ndistance,A,,P10,70.711,m,2\n"
                    + "distance,B,,P1O,70.711,m,2\nangle,A,P10,B,50,gon,10\n";

    @TempDir
    Path folder;

    private static List<String> described(Revision revision) {
        return revision.network().observations().stream()
                .map(observation -> observation.quantity().describe())
                .toList();
    }

    @Test
    void renamingCarriesThroughObservationsAndSettings() {
        Document document = Edits.of(folder, POINTS, OBSERVATIONS);
        Edits.apply(document, Edit.ofSettings("ask", settings -> settings.with(AdjustmentOptions.BETWEEN, "A,P10")));

        Revision revision = Edits.type(document, NetworkTable.POINTS, 2, "id", "007");

        assertThat(described(revision)).containsExactly("distance A → 007", "distance B → P1O", "angle at A, 007 → B");
        assertThat(revision.draft().settings().texts(AdjustmentOptions.BETWEEN)).containsExactly("A,007");
        assertThatThrownBy(() -> Edits.type(document, NetworkTable.POINTS, 0, "id", "B"))
                .hasMessage("There is a point B already.");
    }

    @Test
    void aSlipIsMendedByRenamingIt() {
        Revision revision = Edits.type(Edits.of(folder, POINTS, OBSERVATIONS), NetworkTable.POINTS, 3, "id", "P10");

        assertThat(revision.network().points()).extracting(SurveyPoint::id).containsExactly("A", "B", "P10");
        assertThat(described(revision)).contains("distance B → P10");
    }

    @Test
    void deletingOneOfAGroupKeepsTheOthersCovariances() {
        Document document = Edits.of(
                folder,
                "id,height\nA,0\n",
                "type,station,target,value,sd,group,cov\ndh,A,B,1,1,g,0.1 0.2\ndh,B,C,1,1,g,0.3\ndh,C,D,1,1,g,\n");

        Revision revision =
                Edits.apply(document, PointEdits.delete(Selection.ofRows(IntStream.of(1)), document.revision()));

        assertThat(revision.network().correlations()).containsExactly(new Correlation(0, 1, 0.2));
    }

    @Test
    void whatAPlainLayerImpliesSurvivesAnEdit() {
        Document document =
                Edits.of(folder, "id,wkt\nA,POINT Z (1 2 30)\nB,POINT Z (4 5 60)\n", "type,station,target,value\n");

        Edits.apply(document, PointEdits.add("C", Role.FREE, new Position(7, 8)));
        Revision revision = Edits.type(document, NetworkTable.POINTS, 2, "height", "90");

        assertThat(revision.network().points())
                .extracting(SurveyPoint::role, SurveyPoint::height)
                .containsExactly(tuple(Role.FIXED, 30.0), tuple(Role.FIXED, 60.0), tuple(Role.FREE, 90.0));
    }

    @Test
    void aPointInDegreesMovesInDegrees() {
        Document document = Edits.open(
                Run.write(folder, "p.csv", "id,role,wkt\nA,fixed,POINT (20 52)\n"),
                Run.write(folder, "p.prj", Crs.epsg(4258).wkt()));
        Edits.apply(document, Edit.ofSystem(Crs.epsg(2178)));

        Revision revision = Edits.apply(document, PointEdits.move(Map.of("A", new Position(5_800_000, 7_500_000))));

        assertThat(revision.draft().points().rows().get(0).geometry().getCoordinate().x)
                .isCloseTo(21, within(1e-11));
        assertThat(revision.point("A").orElseThrow().position().north()).isCloseTo(5_800_000, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "POINTS | 0 | north | 1O | not a number",
                "POINTS | 3 | role | fixed | fixed but has no coordinates",
                "POINTS | 2 | role | weighted | needs north and sd_north",
                "OBSERVATIONS | 0 | target | A | names one point twice",
                "OBSERVATIONS | 2 | value | 450 | more than a full circle",
                "OBSERVATIONS | 0 | unit | gon | does not fit"
            })
    void anInvalidValueIsRefusedWithTheReason(NetworkTable table, int row, String column, String text, String reason) {
        Document document = Edits.of(folder, POINTS, OBSERVATIONS);

        assertThatThrownBy(() -> Edits.type(document, table, row, column, text))
                .isInstanceOf(DataException.class)
                .hasMessageContaining(reason);
        assertThat(document.isUnsaved()).isFalse();
    }

    @Test
    void aPasteWithoutHeadingsIsLaidFromItsCellAndRunsOnIntoNewRows() {
        Document document = Edits.of(folder, POINTS, "type,station,target,value\n");
        Grid grid = new Grid(NetworkTable.POINTS, document.revision(), null, false);

        CellEdits edits = Paste.of("B\t1,5\t100\nP10\t50\t51\nC\t7\t8\n", grid, new int[] {1, 2}, 1, 0);

        assertThat(edits.movedControl(document.revision())).containsExactly("B");
        assertThat(Edits.apply(document, edits.edit("paste")).network().points())
                .extracting(SurveyPoint::position)
                .containsExactly(new Position(0, 0), new Position(1.5, 100), new Position(50, 51), new Position(7, 8));
    }

    @Test
    void rowsSortByNumberAndNameWithEmptyCellsLast() {
        Grid grid = new Grid(
                NetworkTable.POINTS,
                Edits.of(
                                folder,
                                "id,north,east,role\nP10,9,0,free\nP9,10,0,fixed\nQ,,,free\n",
                                "type,station,target,value\n")
                        .revision(),
                null,
                false);

        assertThat(new RowOrder("", "id", false).of(grid)).containsExactly(1, 0, 2);
        assertThat(new RowOrder("", "north", true).of(grid)).containsExactly(1, 0, 2);
        assertThat(new RowOrder("p north<9.5", "", false).of(grid)).containsExactly(0);
        assertThat(new RowOrder("|north|>9.5", "", false).of(grid)).containsExactly(1);
    }

    @Test
    void addedDirectionsGetASetOfTheirOwnAndARepeatIsRefused() {
        Document document = Edits.of(folder, POINTS, "type,station,target,value,unit\ndirection,A,B,0,gon\n");
        Layer added = CsvFile.read(
                Run.write(folder, "more.csv", "type,station,target,value,unit\ndirection,A,B,10,gon\n"),
                null,
                Job.unwatched());

        Revision revision = Edits.apply(document, Merge.of(List.of(added), Job.unwatched()));

        assertThat(revision.observation(1).quantity())
                .isNotEqualTo(revision.observation(0).quantity());
        assertThatThrownBy(() -> Edits.apply(document, Merge.of(List.of(added), Job.unwatched())))
                .hasMessageContaining("count twice");
    }

    @Test
    void aNewPointWithoutObservationsLeavesTheOthersAdjustedAndIsTheWorstProblem() {
        Document document = Edits.open(Path.of("data/town"));
        Edits.apply(document, PointEdits.add("X", Role.FREE, new Position(5_790_000, 7_475_000)));

        Analysis analysis = Edits.adjusted(document);

        assertThat(analysis.isPartial()).isTrue();
        assertThat(analysis.index().position("X")).contains(new Position(5_790_000, 7_475_000));
        assertThat(analysis.problems())
                .extracting(Problem::kind)
                .startsWith(Problem.Kind.UNDETERMINED, Problem.Kind.SUSPECT, Problem.Kind.SUSPECT);
        assertThat(analysis.problems().get(0).where().points()).containsExactly("X");
    }

    @Test
    void fixingALevelledPointHoldsItsAdjustedHeight() {
        Document document = Edits.of(
                folder,
                "id,height,role,h_role\nA,10,free,fixed\nB,,free,free\n",
                "type,station,target,value,sd\ndh,A,B,1.001,1\ndh,A,B,1.003,1\n");

        SurveyPoint point = Edits.apply(
                        document,
                        PointEdits.setRole(
                                Set.of("B"),
                                Role.FIXED,
                                "",
                                Edits.adjusted(document).result()))
                .point("B")
                .orElseThrow();

        assertThat(point.heightRole()).isEqualTo(Role.FIXED);
        assertThat(point.height()).isEqualTo(11.002);
    }

    @Test
    void importedControlReplacesARoughPositionButNotOtherControl() {
        Document document = Edits.of(folder, POINTS, OBSERVATIONS);
        Function<String, Edit> importing = row -> Merge.of(
                List.of(CsvFile.read(
                        Run.write(folder, "more.csv", "id,north,east,role\n" + row), null, Job.unwatched())),
                Job.unwatched());

        assertThat(Edits.apply(document, importing.apply("P10,50.2,50,fixed")).controlAmong(List.of("P10")))
                .containsExactly("P10");
        assertThatThrownBy(() -> Edits.apply(document, importing.apply("P10,50.3,50,fixed")))
                .hasMessageContaining("with other coordinates");
    }

    @Test
    void theResultsOfAnEarlierRevisionAreNotShown() {
        Document document = Edits.open(Path.of("data/town"));
        Analysis earlier = Edits.adjusted(document);
        Grid current = new Grid(NetworkTable.OBSERVATIONS, document.revision(), earlier, false);
        int w = current.fields().stream().map(Grid.Field::name).toList().indexOf("w");

        Grid later = new Grid(
                NetworkTable.OBSERVATIONS,
                Edits.type(document, NetworkTable.OBSERVATIONS, 0, "sd", "20"),
                earlier,
                false);

        assertThat(current.text(5, w)).isNotEmpty();
        assertThat(later.text(5, w)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "103 | 5790340.549 | 7474666.338",
                "7475000,5790000 | 5790000 | 7475000",
                "5790000 7475000 | 5790000 | 7475000",
                "N 5790000.5   E 7475000 | 5790000.5 | 7475000",
                "21,0 | 0 | 7500000",
                "7.173.21 | 5787500 | 7504000"
            })
    void theSearchTakesAPointCoordinatesOrASheet(String text, double north, double east) {
        Analysis analysis = Edits.adjusted(Edits.open(Path.of("data/town")));

        Search found = Search.of(text, analysis, analysis.scene(), LayerStack.USUAL, Job.unwatched());

        assertThat(Shapes.position(found.shape().getEnvelopeInternal().centre()).distanceTo(new Position(north, east)))
                .isLessThan(1e-6);
    }
}
