/** Test vectors and the checker. The engines' modules come in as services. */
module org.quatcompat.conformance {
    requires static org.jspecify;
    requires static org.junit.jupiter.api;
    requires transitive org.quatcompat.porting;
    requires java.xml;

    exports org.quatcompat.conformance.check;
    exports org.quatcompat.conformance.junit;
}
