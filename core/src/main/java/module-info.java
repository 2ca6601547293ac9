/** Correct rotation maths in double precision, and conventions as data. */
module org.quatcompat.core {
    requires static org.jspecify;

    exports org.quatcompat.core;
    exports org.quatcompat.core.convention;
    exports org.quatcompat.core.internal;
}
