package matchc.frontend.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import matchc.frontend.diagnostic.Outcome;
import matchc.frontend.diagnostic.Renderer;
import matchc.frontend.source.SourceFile;
import matchc.frontend.syntax.Attribute;
import matchc.frontend.syntax.Binding;
import matchc.frontend.syntax.Expr;
import matchc.frontend.syntax.Item;
import matchc.frontend.syntax.Pattern;
import matchc.frontend.syntax.SyntaxTree;
import matchc.frontend.syntax.TypeExpr;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParserTest {
    static SyntaxTree parse(String text) {
        Outcome<SyntaxTree> outcome = Parser.parse(new SourceFile("t.ml", text));
        return outcome.value()
                .orElseThrow(() ->
                        new AssertionError(Renderer.render(outcome.diagnostics().get(0))));
    }

    static Expr expr(String text) {
        return ((Item.Evaluate) parse(text).items().get(0)).expr();
    }

    private static Binding binding(String text) {
        return ((Item.Let) parse(text).items().get(0)).bindings().get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            a + b * c - d                       ==> (( - ) (( + ) a (( * ) b c)) d)
            a ** b ** c                         ==> (( ** ) a (( ** ) b c))
            a lsl b mod c                       ==> (( mod ) (( lsl ) a b) c)
            a @ b :: c ^ d                      ==> (( @ ) a (( ^ ) (b :: c) d))
            a |> f = b || c && d                ==> (( || ) (( = ) (( |> ) a f) b) (( && ) c d))
            f @@ g @@ x                         ==> (( @@ ) f (( @@ ) g x))
            a := b, c                           ==> (( := ) a (b, c))
            -a ** b                             ==> (( ** ) (( ~- ) a) b)
            - f x                               ==> (( ~- ) (f x))
            f -1                                ==> (( - ) f 1)
            a * -1                              ==> (( * ) a (-1))
            -. 2.5                              ==> (-2.5)
            -. 2                                ==> (( ~-. ) 2)
            !r.x                                ==> ((( ! ) r).x)
            f !a b.c                            ==> (f (( ! ) a) (b.c))
            Some x.f :: l                       ==> ((Some (x.f)) :: l)
            f None x                            ==> (f None x)
            (::) (a, b)                         ==> (a :: b)
            a + r.f <- b := c                   ==> (( + ) a (r.f <- (( := ) b c)))
            a.(i).(j) <- s.[k]                  ==> (Array.set (Array.get a i) j (String.get s k))
            s.[i] <- c                          ==> (Bytes.set s i c)
            a.%{i; j} <- v                      ==> (( .%{;..}<- ) a [|i; j|] v)
            r.M.f                               ==> (r.M.f)
            if a then b := c else d, e; f       ==> ((if a then (( := ) b c) else (d, e)); f)
            if a then if b then c else d        ==> (if a then (if b then c else d))
            a + if b then c else d + e          ==> (( + ) a (if b then c else (( + ) d e)))
            if a then let x = b in c; d         ==> (if a then (let x = b in (c; d)))
            [a; fun x -> b; c]                  ==> [a; (fun x -> (b; c))]
            [a, b; c;]                          ==> [(a, b); c]
            (a; b;)                             ==> (a; b)
            match a with A -> try b with B -> c | C -> . ==> (match a with A -> (try b with B -> c | C -> .))
            begin end                           ==> ()
            M.(a + b) + M.( + ) c               ==> (( + ) (let open M in (( + ) a b)) (( M.+ ) c))
            M.[a]                               ==> (let open M in [a])
            { r with x; M.y : int = 1; }        ==> {r with x = x; M.y = (1 : int)}
            { M.x }                             ==> {M.x = x}
            fun a (type t) b : t -> a           ==> (fun a -> (fun (type t) -> (fun b -> (a : t))))
            let f x : int = x and a, b = p in f ==> (let f = (fun x -> (x : int)) and (a, b) = p in f)
            let* x = a and+ y in b              ==> (( let* ) (let Left = a in (( and+ ) Left y)) (fun (x, y) -> b))
            assert a || lazy b = c              ==> (( || ) (assert a) (( = ) (lazy b) c))
            for _ = a downto b do c; done       ==> (for _ = a downto b do c done)
            (f [@a [1; 2]]) x [@b.c ? _] = y    ==> (( = ) (f x) y)
            (x : a * b list -> (c, d) M.t as 'e) ==> (x : (((a * ((b) list)) -> ((c, d) M.t)) as 'e))
            """)
    void groupsExpressionsAsOcamlDoes(String source, String grouped) {
        assertThat(Unparser.expr(expr(source))).isEqualTo(grouped);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            a, b | c :: d, e as f       ==> (((a, b) | ((c :: d), e)) as f)
            a, b as c, d                ==> (((a, b) as c), d)
            Some Some -1 :: _           ==> ((Some (Some (-1))) :: _)
            exception Failure m | A     ==> ((exception (Failure m)) | A)
            lazy x :: [||] :: []        ==> ((lazy x) :: [||] :: [])
            'z' .. 'a'                  ==> ('a'..'z')
            { a; M.b = 1; c : t; _; }   ==> {a = a; M.b = 1; c = (c : t)}
            M.(A | B), M.C ( * )        ==> (M.((A | B)), (M.C ( * )))
            """)
    void groupsPatternsAsOcamlDoes(String source, String grouped) {
        Expr.Function function = (Expr.Function) expr("function " + source + " -> 0");
        assertThat(Unparser.pattern(function.cases().get(0).pattern())).isEqualTo(grouped);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                ";; ;; print_int 1;; let x = 1 in x;; let y = 2 let z = 3;;",
                "#!/usr/bin/env ocaml\n# 1 \"lexer.mll\"\nlet x = 1",
                "type +'a t = private 'a list = [] | (::) of 'a * 'a t and (_, -'b) u and v = |",
                "type nonrec t = | A of { mutable f : 'a. 'a -> 'a [@a]; } [@b] | B [@@deriving show, eq]",
                "exception E of int * string exception F = M.E [@@a]",
                "module M = struct open! List include (N) module _ = struct end end [@@a]",
                "let () = let module M = List in let exception E in let open struct let x = 1 end in ()",
                "let ( let* ) = f let ( .%()<- ) a i v = v let ( ~- ) x = x let ( mod ) = g",
                "let rec f : 'a 'b. 'a -> 'b = g and h : type a. a -> a = fun x -> x",
                "[@@@warning \"-8\"] (** doc *) let[@inline] f x = match[@a] x with _ [@b] -> begin[@c] x end"
            })
    void acceptsEveryKindOfDefinition(String source) {
        assertThat(Parser.parse(new SourceFile("t.ml", source)).diagnostics()).isEmpty();
    }

    @Test
    void keepsLongCodeFlat() {
        int length = 20_000;
        assertThat(((Expr.Block) expr("let x = 1 in f x; ".repeat(length) + "()")).steps())
                .hasSize(2 * length);
        assertThat(((Expr.If) expr("if a then b else ".repeat(length) + "c")).branches())
                .hasSize(length);
        assertThat(((Expr.ListOf) expr("1 :: ".repeat(length) + "[]")).elements())
                .hasSize(length);
        assertThat(((Pattern.Or) binding("let 0" + " | 1".repeat(length) + " = x")
                                .pattern())
                        .alternatives())
                .hasSize(length + 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "let[@inline never] f x = x",
                "let f x = x [@@ocaml.inline never]",
                "let f = fun[@inline never] x -> x",
                "let f : int -> int = ((function x -> x) [@inline never])"
            })
    void findsTheInlineAttributeInEveryPosition(String source) {
        assertThat(Attribute.has(binding(source).attributes(), "inline", "never"))
                .isTrue();
    }

    @Test
    void readsExternalsAndJavaTypes() {
        List<Item> items = parse("type e = [%java \"demo.Expr\"] external f : e -> bool = \"demo.Main.f\" [@@pure]")
                .items();
        TypeExpr manifest = ((Item.Types) items.get(0)).declarations().get(0).manifest();
        assertThat(((TypeExpr.Java) manifest).className()).isEqualTo("demo.Expr");
        Item.External external = (Item.External) items.get(1);
        assertThat(external.target()).isEqualTo("demo.Main.f");
        assertThat(Attribute.has(external.attributes(), "pure")).isTrue();
    }

    @Test
    void aSpanTakesInItsParentheses() {
        assertThat(binding("let x =  ( match a with _ -> b ) ").value().span().text())
                .isEqualTo("( match a with _ -> b )");
    }
}
