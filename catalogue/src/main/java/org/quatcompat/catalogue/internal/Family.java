package org.quatcompat.catalogue.internal;

import java.util.List;
import java.util.Optional;
import org.quatcompat.core.convention.Engine;
import org.quatcompat.placements.FileFormat;

/** All that one engine, in all its generations, tells the rest of the project. It is a service, and builds each part only when that is needed. */
public interface Family {
    String name();

    /** Its place in every list, lowest first. Families of one rank go by name. */
    default int rank() {
        return Integer.MAX_VALUE;
    }

    /** The conventions that values can be converted between. */
    default List<Engine> engines() {
        return List.of();
    }

    /** What people paste from its logs, editors and other languages. */
    default Spellings spellings(Engine engine) {
        return Spellings.NONE;
    }

    /** The importers that are known to keep something else than right, up and forward. */
    default List<Importer> importers() {
        return List.of();
    }

    /** The languages that it has a starter for, each in the resource {@code quatcompat-starters/LANGUAGE.txt}. */
    default List<String> starters() {
        return List.of();
    }

    /** How a line starts that the engine prints by itself on starting, before any reply of a candidate that runs in it. */
    default Optional<String> banner() {
        return Optional.empty();
    }

    /** Declares the operations. */
    List<Dialect> dialects();

    /** Declares the quirks, in the dialects that {@link #dialects} gave. */
    default List<QuirkSpec> quirks(List<Dialect> dialects) {
        return List.of();
    }

    /** Declares how each concept is written. */
    default List<Idiom> idioms() {
        return List.of();
    }

    /** The reader of its files. */
    default Optional<FileFormat> format() {
        return Optional.empty();
    }

    /** Its files of recorded and observed results. A new file goes last, so that each line keeps its number. */
    default List<Evidence.File> evidence() {
        return List.of();
    }
}
