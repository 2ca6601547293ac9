package org.quatcompat.conformance.internal.catalogue;

import java.util.List;
import org.quatcompat.core.convention.Engine;

/** All that one engine, in all its generations, tells the rest of the project. Each part is built only when it is needed. */
public interface Family {
    String name();

    /** The conventions that values can be converted between. */
    List<Engine> engines();

    /** Declares the operations. */
    List<Dialect> dialects();

    /** Declares the quirks, in the dialects that {@link #dialects} gave. */
    List<QuirkSpec> quirks(List<Dialect> dialects);

    /** Declares how each concept is written. */
    List<Idiom> idioms();

    /** The readers of its files. */
    List<FileFormat> formats();

    /** The names of its files of recorded and observed results. */
    List<String> evidence();
}
