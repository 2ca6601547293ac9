package org.quatcompat.porting.internal;

import java.util.List;

/**
 * A name that may stand for one number, such as {@code head_rot_x} or {@code Yaw (rad)}.
 *
 * @param component such as {@code x}, {@code yaw} or {@code up_z}, or empty
 * @param stem its other words but for a unit, in lower case, which the numbers of one value share
 * @param owner the stem without the words for what the value is, such as {@code head}
 * @param isSure false where the component is only the last letter of a word that is not known
 */
public record Name(String component, List<String> stem, List<String> owner, Meaning meaning, boolean isSure) {}
