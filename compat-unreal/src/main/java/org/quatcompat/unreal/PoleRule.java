package org.quatcompat.unreal;

/** How UE4 and UE5 share the turn between yaw and roll when pitch is beyond about ±89.919°. */
public enum PoleRule {
    /** Yaw keeps its usual formula and roll takes the rest. Ports labelled 5.4 have this rule. */
    OLDER,
    /** Roll is 0 and yaw takes it all. Ports labelled 5.7 and 5.8 have this rule. */
    NEWER
}
