package org.osnowa.core;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.osnowa.testing.Run;

class LanguageTest {
    @TempDir
    Path folder;

    @AfterEach
    void speakEnglishAgain() {
        Language.ENGLISH.use();
    }

    static Stream<String> translations() {
        return Language.all().stream().map(Language::code).filter(code -> !code.equals("en"));
    }

    @ParameterizedTest
    @MethodSource("translations")
    void everyWordingIsTranslatedAndNoneIsLeftOver(String code) throws IOException {
        Set<String> wanted = Wordings.all();
        Set<String> translated = new HashSet<>(Language.of(code).orElseThrow().keys());

        assertThat(translated).containsAll(wanted);
        translated.removeAll(wanted);
        assertThat(translated).containsExactlyInAnyOrder(Language.NAME, Language.PLURALS);
    }

    @ParameterizedTest
    @MethodSource("translations")
    void aTranslationKeepsThePlaceholdersAndTheOptions(String code) throws IOException {
        Language language = Language.of(code).orElseThrow();
        SoftAssertions softly = new SoftAssertions();
        for (String key : Wordings.all()) {
            String wording = language.wording(key);
            softly.assertThat(kept(wording)).as(key).isEqualTo(kept(key));
            Message.MARKUP
                    .matcher(wording)
                    .results()
                    .filter(found -> found.group(2) != null)
                    .forEach(forms -> {
                        softly.assertThat(key).contains("{" + forms.group(1));
                        softly.assertThat(forms.group(2).split("\\|", -1).length)
                                .as(key)
                                .isIn(2, language.pluralForms());
                    });
        }
        softly.assertAll();
    }

    private static Set<String> kept(String wording) {
        return Pattern.compile("\\{\\d}|\\{?--[a-z-]+}?")
                .matcher(wording)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toSet());
    }

    /** The forms are those of Unicode's plural rules for Polish. */
    @ParameterizedTest
    @CsvSource({
        "0, punktów",
        "1, punkt",
        "2, punkty",
        "4, punkty",
        "5, punktów",
        "12, punktów",
        "21, punktów",
        "22, punkty",
        "112, punktów",
        "1004, punkty"
    })
    void polishCountsInThreeForms(int count, String noun) {
        Language.of("pl").orElseThrow().use();

        assertThat(Message.tr("{0} {0|point|points}", count)).isEqualTo(count + " " + noun);
    }

    @Test
    void aMessageKnowsItsCuresPointsAndPlaceInAnyLanguage() {
        Message inner = Message.message("point {0} lies far outside {1}", Message.points("A"), "{0} $1");
        Message message = new Place("p.csv", "line", 3)
                .says(Message.message("{0} has no coordinate system; give {--crs}.", inner));
        Language.of("pl").orElseThrow().use();

        assertThat(message.cures()).containsExactly("crs");
        assertThat(message.pointIds()).containsExactly("A");
        assertThat(message)
                .hasToString("p.csv, wiersz 3: punkt A leży daleko poza układem {0} $1"
                        + " nie ma układu współrzędnych; podaj --crs.");
        assertThat(Message.plain("Cancel")).hasToString("Cancel");
    }

    @Test
    void theCommandLineSpeaksPolishButItsDataDoNot() throws IOException {
        Path report = folder.resolve("report.html");
        JsonNode english = Run.json("adjust", "data/town", "--method", "condition");
        JsonNode polish = Run.json("adjust", "data/town", "--method", "condition", "--language", "pl");

        assertThat(Run.osnowa("--language=pl", "adjust", "data/town", "--report", report)
                        .succeeded()
                        .out())
                .contains("222 stopnie swobody", "odległość 1023 → 1024");
        assertThat(Files.readString(report)).contains("lang=\"pl\"", "<h2>Poprawki</h2>", "Godło", "Mapa osnowy");
        assertThat(Run.osnowa("calc", "resection", "--help", "--language", "pl").out())
                .contains("Użycie:", "Trzeci znany punkt.");
        assertThat(Run.osnowa("adjust", "--language", "pl", "--bogus").err()).contains("błąd: Nieznana opcja");
        assertThat(Run.osnowa("adjust", "data/town", "--language", "xx").err()).contains("not one of en, pl");
        english.fieldNames()
                .forEachRemaining(key -> assertThat(polish.get(key).equals(english.get(key)))
                        .as(key)
                        .isEqualTo(!key.equals("warnings")));
    }
}
