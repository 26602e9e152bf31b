package matchc.explain.source;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import matchc.frontend.expand.Expansion;
import matchc.frontend.source.SourceFile;
import matchc.frontend.source.Span;
import matchc.target.Attribute;
import ocse.Soup;
import ocse.ir.Case;
import ocse.ir.Cont;
import ocse.ir.Function;
import ocse.ir.Label;
import ocse.ir.Position;
import ocse.ir.Term;
import ocse.ir.Test;
import ocse.text.Names;

/**
 * A function as it was written, with its clauses. Passes keep the position of each cont, so the position says at any
 * stage which pattern, guard or arm the cont belongs to.
 */
public final class Origin {
    /** How far above its first code a function's name is looked for. Local functions may stand in between. */
    private static final int MAX_HEADING_LINES = 20;

    private final Function naive;
    private final SourceFile file;
    private final boolean isSoup;
    private final List<Clause> clauses = new ArrayList<>();
    private final TreeMap<Long, Place> places = new TreeMap<>(Map.of(0L, Place.OUTSIDE));
    private final Set<Map.Entry<Position, Case>> questions = new HashSet<>();
    private int firstLine = Integer.MAX_VALUE;
    private int lastLine = 1;

    private Origin(Function naive, SourceFile file, boolean isSoup) {
        this.naive = naive;
        this.file = file;
        this.isSoup = isSoup;
        for (Cont cont : naive.conts().values()) {
            if (cont.term() instanceof Term.Branch branch && branch.test() instanceof Test.Is test) {
                questions.add(Map.entry(cont.position(), test.which()));
            }
        }
    }

    public static Origin ofMl(Function naive, SourceFile file, List<Expansion.MatchSite> matches) {
        Origin origin = new Origin(naive, file, false);
        List<Expansion.MatchSite> outerFirst = new ArrayList<>(matches);
        outerFirst.sort(Comparator.comparingInt(
                        (Expansion.MatchSite match) -> match.span().start())
                .thenComparingInt(match -> -match.span().end()));
        for (int i = 0; i < outerFirst.size(); i++) {
            origin.add(outerFirst.get(i), matches.size() == 1 ? "" : (i + 1) + ".");
        }
        if (!origin.isTopLevel() || matches.isEmpty()) {
            naive.conts().values().stream()
                    .map(Cont::position)
                    .filter(Position::isKnown)
                    .forEach(position -> origin.show(position.line()));
            origin.showHeading();
        }
        return origin;
    }

    /** The text that is shown is the function as the printer has it, and each cont gets the position of its line. */
    public static Origin ofSoup(Function function, String fileName) {
        Names names = Names.of(function);
        Map<Label, Cont> bare = new LinkedHashMap<>();
        Map<Label, Cont> placed = new LinkedHashMap<>();
        for (Label label : names.order()) {
            bare.put(label, at(function.cont(label), Position.NONE));
            placed.put(label, at(function.cont(label), new Position(placed.size() + 2, 1)));
        }
        SourceFile file =
                new SourceFile(fileName, Soup.print(function.withConts(bare)).strip());
        Origin origin = new Origin(function.withConts(placed), file, true);
        origin.show(1);
        origin.show(file.lineCount());
        placed.forEach((label, cont) -> {
            if (cont.term().successors().stream().allMatch(function.tail()::equals)) {
                int line = cont.position().line();
                Span span = file.span(file.lineStart(line), file.lineEnd(line));
                Span start = file.span(span.start(), span.start());
                Clause exit = new Clause(origin.clauses.size(), names.label(label), Clause.NONE, span, start, span);
                origin.clauses.add(exit);
                origin.mark(span, new Place(Place.Part.OTHER, exit));
            }
        });
        return origin;
    }

    public static Cont at(Cont cont, Position position) {
        return new Cont(cont.parameters(), cont.term(), position);
    }

    private void add(Expansion.MatchSite match, String prefix) {
        Place around = place(key(match.span().start()));
        if (around.part() == Place.Part.ARM) {
            Clause holder = requireNonNull(around.clause());
            mark(holder.body(), new Place(Place.Part.OTHER, holder));
        }
        int number = 1;
        for (Expansion.Clause site : match.clauses()) {
            Clause clause = new Clause(
                    clauses.size(), prefix + number++, around.chosen(), site.whole(), site.pattern(), site.body());
            clauses.add(clause);
            mark(site.whole(), new Place(Place.Part.GUARD, clause));
            mark(file.span(site.whole().start(), site.pattern().end()), new Place(Place.Part.PATTERN, clause));
            mark(site.body(), new Place(Place.Part.ARM, clause));
        }
        show(match.span().line());
        show(file.lineOf(match.span().end()));
    }

    private void mark(Span span, Place place) {
        long start = key(span.start());
        long end = key(span.end());
        if (start < end) {
            places.put(end, place(end));
            places.subMap(start, end).clear();
            places.put(start, place);
        }
    }

    private void show(int line) {
        firstLine = Math.min(firstLine, Math.min(line, file.lineCount()));
        lastLine = Math.max(lastLine, Math.min(line, file.lineCount()));
    }

    /** Shows the line with the function's name too, which has no code of its own. */
    private void showHeading() {
        String own = name().replaceAll("\\$\\d+", "").replaceAll("^.*\\.", "");
        Pattern heading = Pattern.compile("\\b(let|rec|and)\\s+" + Pattern.quote(own) + "\\b");
        int first = Math.min(firstLine, lastLine);
        for (int line = first; line >= Math.max(1, first - MAX_HEADING_LINES); line--) {
            if (heading.matcher(file.text())
                    .region(file.lineStart(line), file.lineEnd(line))
                    .find()) {
                show(line);
                return;
            }
        }
    }

    private long key(int offset) {
        return key(new Position(file.lineOf(offset), file.columnOf(offset)));
    }

    private static long key(Position position) {
        return ((long) position.line() << Integer.SIZE) + position.column();
    }

    private Place place(long key) {
        return requireNonNull(places.floorEntry(key)).getValue();
    }

    public Place place(Position position) {
        return place(key(position));
    }

    /** Whether the source has a test for this case here. */
    public boolean asks(Position position, Case which) {
        return questions.contains(Map.entry(position, which));
    }

    public Function naive() {
        return naive;
    }

    public String name() {
        return naive.name();
    }

    /** The function's name for people, with its module. */
    public String title() {
        return isTopLevel()
                ? "the top level of " + name().substring(0, name().lastIndexOf(".$init"))
                : Prose.printable(name());
    }

    /** Whether {@code --function} means a function: by its whole name, or by any ending that follows a dot. */
    public static boolean isCalled(Function function, String wanted) {
        String unnumbered = function.name().replaceAll("\\$\\d+", "").replace('$', '.');
        return ("." + function.name()).endsWith("." + wanted) || ("." + unnumbered).endsWith("." + wanted);
    }

    private boolean isTopLevel() {
        return !isSoup && Attribute.INIT.isIn(naive.header().attributes());
    }

    public boolean isSoup() {
        return isSoup;
    }

    /** Whether there are matches to dwell on. If not, all the code is of interest. */
    public boolean hasMatches() {
        return !isSoup && !clauses.isEmpty();
    }

    public List<Clause> clauses() {
        return clauses;
    }

    /** The whole lines that hold the function. */
    public Span text() {
        return file.span(file.lineStart(Math.min(firstLine, lastLine)), file.lineEnd(lastLine));
    }

    public String location() {
        return Prose.printable(file.name()) + (isSoup ? "" : ":" + text().line());
    }
}
