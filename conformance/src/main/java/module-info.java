/** The catalogue of operations and quirks, conversion, test vectors and the checker. */
module org.quatcompat.conformance {
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
    requires transitive org.quatcompat.core;
    requires transitive org.quatcompat.placements;
    requires org.quatcompat.oolite;
    requires org.quatcompat.unity;
    requires org.quatcompat.unreal;
    requires com.fasterxml.jackson.core;
    requires java.xml;

    exports org.quatcompat.conformance;
    exports org.quatcompat.conformance.check;
    exports org.quatcompat.conformance.compare;
    exports org.quatcompat.conformance.convert;
    exports org.quatcompat.conformance.junit;
}
