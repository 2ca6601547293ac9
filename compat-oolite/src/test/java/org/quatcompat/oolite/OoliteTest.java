package org.quatcompat.oolite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quatcompat.testing.Calls;
import org.quatcompat.testing.EngineContract;

class OoliteTest extends EngineContract {
    OoliteTest() {
        super("oolite", 1273);
    }

    @Test
    void theConstructorCopiesAQuaternion() {
        assertEquals(OoliteQuaternion.ZERO, OoliteEntities.newQuaternion(List.of(OoliteQuaternion.ZERO)));
    }

    @Test
    void aLineOfNearlyTheLimitIsAnswered() {
        List<String> replies = assertTimeoutPreemptively(
                Duration.ofMinutes(2),
                () -> Calls.replies(
                        "{'id':'a','op':'oolite.OOFloatFromObject','args':['" + "1".repeat(1_000_000) + "x']}",
                        "{'id':'b','op':'oolite.OOFloatFromObject','args':[[" + "1,".repeat(500_000) + "1]]}"));
        assertEquals(
                List.of("{'id':'a','result':'Infinity','quirks':['oolite-junk-is-zero']}", "{'id':'b','result':0.0}"),
                replies);
    }
}
