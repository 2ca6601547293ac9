package org.quatcompat.unity;

/**
 * The two results of ToAngleAxis.
 *
 * @param angle degrees, from 0 to 360
 * @param axis the axis
 */
public record UnityAngleAxis(float angle, UnityVector3 axis) {}
