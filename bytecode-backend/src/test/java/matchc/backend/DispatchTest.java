package matchc.backend;

import static matchc.backend.Texts.F;
import static matchc.backend.Texts.each;
import static matchc.backend.Texts.lines;
import static matchc.backend.Texts.program;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.DayOfWeek;
import java.time.Month;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The code for switches, tables and fields. */
class DispatchTest {
    private static Compiled switchOn(String type, String... cases) {
        return compile(
                "",
                "function f -> int " + F + " { start(x: " + type + "): switch x ["
                        + each(cases.length, ", ", i -> cases[i] + " -> a" + i) + "] else none\n"
                        + lines(cases.length, "a#(): continue return values(#)")
                        + "none(): continue return values(-1) }");
    }

    private static Compiled compile(String types, String functions) {
        return new Compiled(program(types, functions), Compiled.JIT_LIMIT);
    }

    private static List<Object> answers(Compiled compiled, Object... keys) {
        return Arrays.stream(keys).map(key -> compiled.call("M", "f", key)).toList();
    }

    @Test
    void denseKeysMakeATableAndNeverTruncate() {
        Compiled compiled = switchOn("int", "1", "2", "3", "5");
        assertThat(compiled.classes.listing("f")).contains("TABLESWITCH");
        assertThat(answers(compiled, 1L, 5L, 4L, 4_294_967_297L, Long.MIN_VALUE + 1))
                .containsExactly(0L, 3L, -1L, -1L, -1L);
    }

    @Test
    void sparseKeysAreLookedUp() {
        Compiled compiled = switchOn("int", "-70000", "1", "1000", "50000");
        assertThat(compiled.classes.listing("f")).contains("LOOKUPSWITCH");
        assertThat(answers(compiled, -70_000L, 50_000L, 4_294_967_297L)).containsExactly(0L, 3L, -1L);
    }

    @Test
    void tablesAndRangesAtTheEndsOfTheInts() {
        long max = Long.MAX_VALUE;
        Compiled compiled = switchOn(
                "int",
                "" + (max - 3),
                "" + (max - 2),
                "" + (max - 1),
                "" + max,
                Long.MIN_VALUE + "..-9",
                "7..5000000000");
        assertThat(answers(compiled, max, max - 3, max - 4, max - (1L << 32), Long.MIN_VALUE, -8L, 7L, 5_000_000_001L))
                .containsExactly(3L, 0L, -1L, -1L, 4L, -1L, 5L, -1L);
    }

    @Test
    void stringsWithOneHashAndNull() {
        Compiled compiled = switchOn("string", "\"Aa\"", "\"BB\"", "\"\"", "\"x\"", "\"yy\"");
        assertThat(answers(compiled, "Aa", "BB", "C#", "", null, "yy")).containsExactly(0L, 1L, -1L, 2L, -1L, 4L);
    }

    @Test
    void javasTypesAreTestedInPlaceAndNullMatchesNone() {
        Compiled compiled = compile("""
                type day open [class="java/time/DayOfWeek"] = Monday [class="java/time/DayOfWeek", constant="MONDAY"]
                  | Friday [class="java/time/DayOfWeek", constant="FRIDAY"]
                  | Text(size: int [accessor="length", descriptor="I"]) [class="java/lang/String"]""", "function f -> int " + F + """
                 { start(x): switch x [Monday -> a, Friday -> b, Text -> c] else none
                  a(): continue return values(1)
                  b(): continue return values(5)
                  c(): continue return load Text[0](x)
                  none(): continue return values(-1) }""");
        assertThat(answers(compiled, DayOfWeek.FRIDAY, DayOfWeek.SUNDAY, "abc", null))
                .containsExactly(5L, -1L, 3L, -1L);
    }

    @Test
    void aWideSwitchOnJavasTypesIsATable() {
        List<String> months = List.of("DECEMBER", "MAY", "JUNE", "GONE", "JULY", "MARCH", "APRIL", "AUGUST", "JANUARY");
        Compiled compiled = compile(
                "type t open [class=\"java/lang/Object\"] = "
                        + each(
                                9,
                                " | ",
                                i -> "C" + i + " [class=\"java/time/Month\", constant=\"" + months.get(i) + "\"]")
                        + " | C9(size: int) [class=\"java/lang/String\"] | C10(it) [class=\"java/lang/Number\", view=\"\"]",
                "function f -> int " + F + " { start(x: t): switch x [" + each(11, ", ", i -> "C" + i + " -> a" + i)
                        + "] else none\n" + lines(11, "a#(): continue return values(#)")
                        + "none(): continue return values(-1) }");
        assertThat(compiled.classes.listing("f")).contains("TABLESWITCH");
        assertThat(answers(
                        compiled,
                        Month.DECEMBER,
                        Month.JANUARY,
                        Month.OCTOBER,
                        DayOfWeek.MONDAY,
                        "",
                        5,
                        null,
                        String.class))
                .containsExactly(0L, 8L, -1L, -1L, 9L, 10L, -1L, -1L);
    }

    @Test
    void undefinedValuesPassThroughAnyConversion() {
        Compiled compiled = compile("", "function f -> int " + F + """
 { start(x: int): continue a values(undefined, undefined(int))
  a(u, v): if x is 0 then b else c
  b(): continue join values(u, v, u)
  c(): continue join values(x, x, "s")
  join(p: int, q: int, r: string): if x is 0 then zero else other
  zero(): continue return values(-1)
  other(): continue return prim int.add(p, q) }""");
        assertThat(answers(compiled, 0L, 4L)).containsExactly(-1L, 8L);
    }

    @Test
    void fieldsAreReadAfterOneCastAndStayOnTheStack() {
        Compiled compiled =
                compile("type t [module=\"M\"] = Leaf | Pair(a: int, b: int)", "function f -> int " + F + """
                 { start(x: t): if x is Pair then yes else no
                  yes(): continue k1 load Pair[0](x)
                  k1(a: int): continue k2 load Pair[1](x)
                  k2(b: int): continue return prim int.add(a, b)
                  no(): continue return values(0) }""");
        assertThat(compiled.classes.listing("f")).containsOnlyOnce("CHECKCAST").doesNotContain("LSTORE", "GOTO");
    }

    @Test
    void aTableOfAHundredThousandCellsHasNoJump() {
        String axis = "[" + each(315, ", ", i -> "" + (i + 10)) + "]";
        Compiled compiled = compile(
                "",
                "function f -> int " + F + " { start(x: int, y: int): continue return lookup(x " + axis + ", y " + axis
                        + ") [" + each(316 * 316, ", ", i -> "(" + (i - 500) * 100_003L + ")") + "] }");
        assertThat(compiled.classes.listing("f")).doesNotContain("IF", "SWITCH", "GOTO");
        long[] keys = {10, 11, 324, 325, 9, (1L << 32) + 10, Long.MIN_VALUE, Long.MAX_VALUE};
        long[] positions = {0, 1, 314, 315, 315, 315, 315, 315};
        for (int x = 0; x < keys.length; x++) {
            for (int y = 0; y < keys.length; y++) {
                assertThat(compiled.call("M", "f", keys[x], keys[y]))
                        .isEqualTo((positions[x] * 316 + positions[y] - 500) * 100_003);
            }
        }
    }

    @Test
    void aTableWithScatteredKeysAndColumnsOfEveryKind() {
        Compiled compiled = compile(
                "type t [module=\"M\"] = Nothing | Row(a: float, b: string, c: char, d: t, e: bool)",
                "function f -> t " + F + """
                 { start(x: int): continue row lookup(x [5000000000..9223372036854775807, -7])
                    [(1.5, "high", 'h', #Nothing, true), (-0.0, "low", 'l', #Nothing, false), (inf, "", '?', #Nothing, true)]
                  row(a: float, b: string, c: char, d: t, e: bool): continue return new Row(a, b, c, d, e) }""");
        assertThat(answers(compiled, Long.MAX_VALUE, -7L, 4_999_999_999L))
                .map(Object::toString)
                .containsExactly(
                        "Row {a = 1.5; b = \"high\"; c = 'h'; d = Nothing; e = true}",
                        "Row {a = -0.0; b = \"low\"; c = 'l'; d = Nothing; e = false}",
                        "Row {a = Infinity; b = \"\"; c = '?'; d = Nothing; e = true}");
    }

    @Test
    void aTableOfManyStringsWithGapsBetweenItsKeys() {
        Compiled compiled = compile(
                "",
                "function f -> string " + F + " { start(x: int): continue return lookup(x ["
                        + each(3000, ", ", i -> "" + 5 * i) + "]) [" + each(3001, ", ", i -> "(\"s" + i + "\")")
                        + "] }");
        assertThat(answers(compiled, 0L, 14_995L, 14_994L, -1L)).containsExactly("s0", "s2999", "s3000", "s3000");
    }
}
