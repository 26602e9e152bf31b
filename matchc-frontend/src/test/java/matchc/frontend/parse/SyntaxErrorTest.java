package matchc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.concurrent.FutureTask;
import matchc.frontend.diagnostic.Diagnostic;
import matchc.frontend.diagnostic.Renderer;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.Feature;
import matchc.frontend.syntax.SyntaxError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SyntaxErrorTest {
    private static Diagnostic errorIn(String text) {
        return Parser.parse(new SourceFile("t.ml", text)).diagnostics().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            class c = object end                 ==> OBJECTS
            let o = object method m = 1 end      ==> OBJECTS
            let x = o#m                          ==> OBJECTS
            let x = f (new c)                    ==> OBJECTS
            type t = < m : int >                 ==> OBJECTS
            let x = a.{0}                        ==> BIGARRAYS
            let%lwt x = 1                        ==> EXTENSIONS
            let x = [%show: int]                 ==> EXTENSIONS
            §#use "a.ml";;§                      ==> DIRECTIVES
            """)
    void namesTheFeatureThatIsLeftOut(String source, Feature feature) {
        assertThat(errorIn(source))
                .isInstanceOfSatisfying(SyntaxError.Unsupported.class, error -> assertThat(error.feature())
                        .isEqualTo(feature));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            let x = (* (* *) 1             ==> unclosed-comment  ==> 9
            let x = (* " *) 1              ==> unclosed-comment  ==> 9
            let x = "a                     ==> unclosed-string   ==> 9
            let x = {a|b|}                 ==> unclosed-string   ==> 9
            let x = 9223372036854775808    ==> literal-too-large ==> 9
            let x = 0x10000000000000000    ==> literal-too-large ==> 9
            let x = 12abc                  ==> bad-literal       ==> 9
            let x = "\\256"                ==> bad-literal       ==> 10
            let x = "\\u{D800}"            ==> bad-literal       ==> 10
            let x = '😀'                   ==> bad-literal       ==> 9
            let x = "😀" é                 ==> illegal-character ==> 13
            let x = (1                     ==> syntax            ==> 11
            let x = 1 +                    ==> syntax            ==> 12
            let x = Some f y               ==> syntax            ==> 16
            let f () = x <- 1              ==> syntax            ==> 14
            let x = 1 let y = 2 in y       ==> syntax            ==> 21
            let object = 1                 ==> syntax            ==> 5
            let f = function M.x :: _ -> 1 ==> syntax            ==> 20
            """)
    void placesAndNamesEachMistake(String source, String name, int column) {
        Diagnostic error = errorIn(source);
        assertThat(error.name()).isEqualTo(name);
        assertThat(error.span().column()).isEqualTo(column);
    }

    @Test
    void anUnclosedStringPointsBackAtTheOneThatLostItsQuote() {
        Diagnostic error = errorIn("let a = \"on \\\n two lines\"\nlet b = \"lost\nlet c = \"last\"");
        assertThat(error.span().line()).isEqualTo(4);
        assertThat(error.labels()).extracting(label -> label.span().toString()).containsExactly("t.ml:3:9");
    }

    @Test
    void explainsAStraySemicolon() {
        assertThat(Renderer.render(errorIn("let a () = f ();\nlet b = 2\nlet c = 3\n")))
                .isEqualTo("""
                t.ml:3:1: error[syntax]: expected `in`, found the keyword `let`
                  |
                2 | let b = 2
                  | --- to go with this `let`
                3 | let c = 3
                  | ^^^
                  = hint: if this `let` starts a new definition, remove the `;` before it
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            let x =  ==> (
            let x =  ==> {
            let x =  ==> 1 +
            let x =  ==> !
            let      ==> [
            type t = ==> (
            open     ==> struct open
            """)
    void refusesEndlessNesting(String start, String repeated) throws Exception {
        FutureTask<Diagnostic> task =
                new FutureTask<>(() -> errorIn(start + (" " + repeated).repeat(2 * Parser.MAX_NESTING)));
        new Thread(null, task, "parser", 512 << 20).start();
        assertThat(task.get()).isInstanceOf(SyntaxError.TooDeep.class);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            // a comment                           ==> (* ... *)
            let val = 1                            ==> `val_`
            let f method = 1                       ==> `method_`
            let x = if a and b then 1 else 2       ==> `&&`
            let x = if a then 1 elif b then 2      ==> `else if`
            let f = function 0 -> 1 _ -> 2         ==> `|` missing
            let f = fun 0 -> 1 | _ -> 2            ==> `function`
            type t = a | b                         ==> capital
            let x : Int = 1                        ==> lower case
            let x = (if a then f (); g () else h)  ==> `begin ... end`
            let x = if a then f (); g () else h    ==> `begin ... end`
            let f = function x if x > 0 -> 1       ==> `x when x > 0 ->`
            let f = function n + 1 -> n            ==> cannot compute
            let f = function some x -> x           ==> with a capital
            let x = for i in l do f i done         ==> `List.iter`
            let x = 1 /* c */                      ==> (* ... *)
            let () = r++                           ==> `incr r`
            let mutable x = 1                      ==> `let x = ref 0`
            type t = { x : int, y : int }          ==> separated by `;`
            type t = { val : int }                 ==> `val_`
            let f { new; _ } = 1                   ==> `new_`
            type t = A of int, int                 ==> separated by `*`
            type t = list<int>                     ==> stand before it
            type t = [int]                         ==> `int list`
            let x = 1 in let y = 2                 ==> takes no `in`
            """)
    void theUsualSlipsGetHints(String text, String hint) {
        assertThat(errorIn(text).hints()).singleElement().asString().contains(hint);
    }

    /** Each bracket holds a short chain, but is the leftmost operand of the next one. */
    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            let y =  ==> + 1
            let y =  ==> .f
            let y =  ==> :: z [@a]
            let      ==> as z
            type t = ==> list
            """)
    void refusesChainsThatAreTooLongTogether(String start, String link) {
        int brackets = 100;
        String chain = (" " + link).repeat(2 * Parser.MAX_NESTING / brackets) + ")";
        assertThat(errorIn(start + " " + "(".repeat(brackets) + "x" + chain.repeat(brackets)))
                .isInstanceOf(SyntaxError.TooDeep.class);
    }

    @Test
    void anyTextGivesATreeOrOneErrorThatRenders() {
        List<String> pieces = List.of(
                ("let rec in fun function match with type of module struct end if then else x M . ( ) [ ] [| |] { }"
                                + " = -> <- | || , ; ;; : :: ' \" \\ (* *) {| |} [@ [@@ [% 0 0x 1. e - ! # _ \n é 😀 and* .% \\u{")
                        .split(" "));
        Random random = new Random(1);
        for (int run = 0; run < 30_000; run++) {
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "let x = " : "");
            for (int count = random.nextInt(8); count >= 0; count--) {
                text.append(pieces.get(random.nextInt(pieces.size()))).append(random.nextBoolean() ? " " : "");
            }
            var outcome = Parser.parse(new SourceFile("t.ml", text.toString()));
            assertThat(outcome.diagnostics()).hasSize(outcome.value().isPresent() ? 0 : 1);
            outcome.diagnostics()
                    .forEach(error -> assertThat(Renderer.render(error)).startsWith("t.ml:"));
        }
    }
}
