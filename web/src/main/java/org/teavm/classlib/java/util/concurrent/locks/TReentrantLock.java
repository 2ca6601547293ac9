package org.teavm.classlib.java.util.concurrent.locks;

/** Stands in for the JDK's class, for Jackson. A page has one thread, so there is nothing to wait for. */
public final class TReentrantLock {
    public void lock() {}

    public boolean tryLock() {
        return true;
    }

    public void unlock() {}
}
