package matchc.frontend.expand.declare;

import java.util.Map;
import ocse.ir.Type;

/** The place that holds a top-level value. */
public record Global(String name, Type type, Map<String, String> attributes) {}
