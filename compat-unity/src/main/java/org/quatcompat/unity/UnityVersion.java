package org.quatcompat.unity;

/** The ranges of Unity releases between which Angle and ToString differ. */
public enum UnityVersion {
    /** 2017.x: Angle has no dead zone, and ToString prints one decimal. */
    V2017,
    /** 2018.1 to 2020.3: Angle has a dead zone near q but not near −q, and ToString prints one decimal. */
    V2020,
    /** 2021.2 and later. (2021.1 has this Angle and the older ToString.) */
    CURRENT
}
