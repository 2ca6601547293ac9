/** Converts values between whichever engines are present, translates their code, and compares their idioms. */
module org.quatcompat.porting {
    requires static org.jspecify;
    requires transitive org.quatcompat.catalogue;

    exports org.quatcompat.conformance.compare;
    exports org.quatcompat.conformance.convert;
    exports org.quatcompat.porting;
    exports org.quatcompat.porting.internal;
    exports org.quatcompat.porting.internal.call;
}
