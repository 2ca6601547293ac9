package org.quatcompat.web;

import org.teavm.jso.JSExport;

/** The one function that the page's script calls. */
public final class Exports {
    private Exports() {}

    @JSExport
    public static String ask(String request) {
        return Page.answer(request);
    }

    /** TeaVM needs one. */
    public static void main(String[] args) {}
}
