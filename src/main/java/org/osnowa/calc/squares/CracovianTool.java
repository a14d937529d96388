package org.osnowa.calc.squares;

import static org.osnowa.core.Message.later;
import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.osnowa.calc.Answer;
import org.osnowa.calc.CalcDescription;
import org.osnowa.calc.CalcInput;
import org.osnowa.calc.CalcTool;
import org.osnowa.calc.Inputs;
import org.osnowa.calc.TableUse;
import org.osnowa.cogo.Cracovian;
import org.osnowa.core.UsageException;
import org.osnowa.layers.LayerBuilder;
import org.osnowa.project.form.FormGuide;
import org.osnowa.tool.Parameter;

/** {@code osnowa calc cracovian}. */
public final class CracovianTool extends CalcTool {
    private static final Parameter<String> OPERATION = Parameter.choice(
                    "operation",
                    "Operation",
                    "A times B column by column; or A's inverse or Banachiewicz root.",
                    List.of("product", "inverse", "root"))
            .withDefault("product");
    private static final Parameter<double[]> A =
            Inputs.row("a", "Cracovian A", "Rows with ; between them.").repeatable();
    private static final Parameter<double[]> B =
            Inputs.row("b", "Cracovian B", "For a product; by default A again.").repeatable();

    public CracovianTool() {
        super(
                new CalcDescription(
                        "cracovian",
                        "Cracovians",
                        CalcDescription.GRIDS,
                        "Multiplies cracovians, or finds an inverse or a root.",
                        "--operation root --a '4 2; 2 10'"),
                TableUse.LISTS,
                OPERATION,
                A,
                B);
    }

    @Override
    protected FormGuide arranged(FormGuide form) {
        return form.first(B)
                .when(given -> given.texts(OPERATION).contains("product"), B)
                .knownAs(later("matrix, Banachiewicz"));
    }

    @Override
    public void solve(CalcInput given, Answer answer) {
        Cracovian a = cracovian(given, A);
        Cracovian result;
        switch (given.get(OPERATION)) {
            case "inverse" -> {
                result = a.inverse();
                answer.number(
                                "check",
                                a.times(result)
                                        .minus(Cracovian.unit(a.table().getRowDimension()))
                                        .largest(),
                                12,
                                "")
                        .remark(tr("check: A times its inverse, less τ."));
            }
            case "root" -> {
                result = a.root();
                answer.number("check", result.times(result).minus(a).largest(), 12, "")
                        .remark(tr("check: the root's square, less A."));
            }
            default -> {
                Cracovian b = given.has(B) ? cracovian(given, B) : a;
                result = a.times(b);
                answer.number("check", a.sums().times(b).minus(result.sums()).largest(), 12, "")
                        .remark(tr("check: A's sum column times B, less the result's sum column."));
            }
        }
        LayerBuilder<double[]> table =
                new LayerBuilder<>("cracovian", List.of(result.table().getData()));
        IntStream.range(0, result.table().getColumnDimension()).forEach(k -> table.real("c" + (k + 1), row -> row[k]));
        answer.table("rows", table.table(), true);
    }

    private static Cracovian cracovian(CalcInput given, Parameter<double[]> parameter) {
        int width = given.get(parameter).length;
        if (given.all(parameter).stream().anyMatch(row -> row.length != width)) {
            throw new UsageException(message("the rows of {0} differ in length", parameter.label()));
        }
        return new Cracovian(MatrixUtils.createRealMatrix(given.all(parameter).toArray(double[][]::new)));
    }
}
