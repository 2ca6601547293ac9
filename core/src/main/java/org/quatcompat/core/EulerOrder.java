package org.quatcompat.core;

/** The axes of three Euler angles. {@code ZYX} with angles a, b, c means qZ(a)·qY(b)·qX(c), so c acts first. */
public enum EulerOrder {
    /** qX·qY·qZ. */
    XYZ,
    /** qX·qZ·qY. */
    XZY,
    /** qY·qX·qZ. */
    YXZ,
    /** qY·qZ·qX. */
    YZX,
    /** qZ·qX·qY. */
    ZXY,
    /** qZ·qY·qX. */
    ZYX,
    /** qX·qY·qX. */
    XYX,
    /** qX·qZ·qX. */
    XZX,
    /** qY·qX·qY. */
    YXY,
    /** qY·qZ·qY. */
    YZY,
    /** qZ·qX·qZ. */
    ZXZ,
    /** qZ·qY·qZ. */
    ZYZ;

    final int firstAxis = name().charAt(0) - 'X';
    final int secondAxis = name().charAt(1) - 'X';
    final int otherAxis = 3 - firstAxis - secondAxis;

    /** 1 if the first, second and other axis follow each other as x, y, z do, and −1 otherwise. */
    final double parity = (firstAxis + 1) % 3 == secondAxis ? 1 : -1;

    private final boolean repeatsAxis = name().charAt(0) == name().charAt(2);

    /** Tells whether the third axis is the first again, as in {@code ZXZ}. */
    public boolean repeatsAxis() {
        return repeatsAxis;
    }
}
