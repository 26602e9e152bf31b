import demo.Rules;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import matchc.runtime.MlList;
import matchc.runtime.Option;
import matchc.runtime.Tuple2;

/** Has no casts, so it compiles without a warning only if the generic signatures are right. */
public class Client {
    private static final int THREADS = 8;

    public static void main(String[] args) throws Exception {
        firstUseFromManyThreads();

        Rules.tree<String> sample = Rules.sample();
        Rules.tree<String> tree = new Rules.tree.Node<>(sample, "y", sample);
        long size = Rules.size(tree);
        MlList<String> items = Rules.items(tree);
        Option<String> root = Rules.root(tree);
        Tuple2<Long, String> swapped = Rules.swap(new Tuple2<>("one", 1L));
        Rules.entry<String, Long> entry = Rules.entry("k", 2L);
        System.out.println(size + " " + String.join("", items) + " " + root + " " + swapped.item2().length());
        System.out.println(entry.key().length() + entry.value() + Rules.sum(MlList.copyOf(List.of(10L, 20L))));
        System.out.println(Rules.adder(1).apply(40L));

        List<Rules.shape> shapes = List.of(
                Rules.square(2), new Rules.shape.Rect(2, 2), new Rules.shape.Rect(2, 3), Rules.shape.Dot.INSTANCE);
        System.out.println(new HashSet<>(shapes).size() + " " + shapes.get(2) + " " + sample);
        try {
            Rules.check("");
        } catch (Rules.Bad_input refused) {
            System.out.println(refused.item1());
        }
    }

    private static void firstUseFromManyThreads() throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<String>> calls = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            calls.add(() -> {
                start.await();
                return Rules.describe(Rules.lookup(99_999));
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            HashSet<String> answers = new HashSet<>();
            for (Future<String> answer : pool.invokeAll(calls)) {
                answers.add(answer.get());
            }
            System.out.println(answers);
        } finally {
            pool.shutdown();
        }
    }
}
