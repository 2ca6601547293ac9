package org.quatcompat.catalogue.internal;

/**
 * An importer whose result is a half turn from a conversion's.
 *
 * @param does what it does, in words
 * @param frame the source written out as the importer takes it
 */
public record Importer(String from, String to, String does, String frame) {
    public static final String GLTF_UNCHANGED = "right=+x,up=+y,forward=-z,order=xyzw";
    public static final String BLENDER_THROUGH_GLTF = "right=+x,up=+z,forward=+y,order=wxyz,euler=ZYX";

    /** What to tell someone who converts between its two ends, either way. */
    public String note() {
        return "this keeps right, up and forward, but " + does
                + ", which is a half turn away about the vertical; to match that, write " + frame + " in place of "
                + from;
    }
}
