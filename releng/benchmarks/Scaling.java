import com.sun.management.ThreadMXBean;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.baton.catalog.Catalog;
import org.baton.diagram.Diagram;
import org.baton.diagram.chart.Chart;
import org.baton.diagram.chart.View;
import org.baton.engine.Executor;
import org.baton.engine.Scenario;
import org.baton.engine.trace.Trace;
import org.baton.export.Export;
import org.baton.export.Exporter;
import org.baton.export.Format;
import org.baton.lang.Program;

/** The processor time and the allocation of each stage, once it is compiled, at two sizes. */
public final class Scaling {
    private static final int SMALL = 4_000;
    private static final int RUNS = 11;
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private Scaling() {}

    private record Cost(double ms, double megabytes) {}

    public static void main(String[] args) throws Exception {
        Map<String, Callable<?>> small = stages(SMALL);
        Map<String, Callable<?>> large = stages(10 * SMALL);
        for (String stage : small.keySet()) {
            measure(large.get(stage));
            Cost one = measure(small.get(stage));
            Cost ten = measure(large.get(stage));
            System.out.printf(
                    "%-7s %5.0f ms, %5.0f ms: ratio %4.1f   %4.0f MB, %4.0f MB: ratio %4.1f   goal: at most 12%n",
                    stage,
                    one.ms,
                    ten.ms,
                    ten.ms / one.ms,
                    one.megabytes,
                    ten.megabytes,
                    ten.megabytes / one.megabytes);
        }
    }

    private static Map<String, Callable<?>> stages(int messages) {
        StringBuilder text = new StringBuilder("baton 1\nprocedure flow\n");
        for (int node = 0; node < 8; node++) {
            text.append("node n%d: MME \"Node %d\"\n".formatted(node, node));
        }
        for (int i = 1; i <= messages; i++) {
            text.append("%d n%d -> n%d \"Configuration Transfer\" { <Cause> = new tunnel -> session.local }\n"
                    .formatted(i, i % 8, (i + 1 + i % 3) % 8));
        }
        String source = text.toString();
        Program program = Catalog.shipped().loader().load("flow.baton", source);
        Trace trace = Executor.run(program, Scenario.DEFAULT);
        Map<String, Callable<?>> stages = new LinkedHashMap<>();
        stages.put("parse", () -> Catalog.shipped().loader().load("flow.baton", source));
        stages.put("run", () -> Executor.run(program, Scenario.DEFAULT));
        stages.put("layout", () -> Diagram.of(Chart.of(trace, View.FILE)));
        stages.put("export", () -> {
            Exporter.write(Export.of(trace), Format.SVG, OutputStream.nullOutputStream(), warning -> {});
            return trace;
        });
        return stages;
    }

    private static Cost measure(Callable<?> stage) throws Exception {
        double[] ms = new double[RUNS];
        long bytes = THREAD.getCurrentThreadAllocatedBytes();
        for (int i = 0; i < RUNS; i++) {
            long start = THREAD.getCurrentThreadCpuTime();
            stage.call();
            ms[i] = (THREAD.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(ms);
        return new Cost(ms[RUNS / 2], (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e6 / RUNS);
    }
}
