package org.quatcompat.conformance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quatcompat.testing.Calls;

class EvaluatorTest {

    @Test
    void answersInTheWireFormat() throws IOException {
        assertEquals(
                List.of(
                        "{'id':'é','result':180.0}",
                        "{'id':'b','unsupported':true}",
                        "{'id':7,'result':['NaN','NaN','NaN','NaN'],'quirks':['oolite-zero-becomes-nan']}",
                        "{'id':'d','result':[7.450581E-9,-0.0,-0.0,'-Infinity']}"),
                Calls.replies(
                        "{'id':'é','op':'unity.Angle','args':[[0,0,0,1],[0,1,0,0]],'more':1}\r",
                        "",
                        "{'id':'b','op':'unity.Nothing','args':[]}",
                        "{'id':7,'op':'oolite.quaternion_normalize','args':[[0,0,0,0]]}",
                        "{'id':'d','op':'unity.Inverse','args':[[-7.4505806e-9,0,0,'-Infinity']]}"));
    }

    @Test
    void aBadLineGetsAnErrorAndTheStreamGoesOn() throws IOException {
        List<String> replies = Calls.replies(
                "oops\r",
                "[1]\r" + "x".repeat((1 << 20) + 1),
                "[".repeat(65) + "]".repeat(65),
                "{'id':'a','op':'core.normalize','args':[[0,0,0,0]]}",
                "{'id':'z','op':'unity.identity'}");
        List<String> causes = List.of(
                "line 1: not JSON",
                "line 2: expected an object",
                "line 3: the line is longer than 1 MiB",
                "nested deeper than 64",
                "zero",
                "'result':[0.0,0.0,0.0,1.0]");
        assertEquals(causes.size(), replies.size());
        for (int i = 0; i < causes.size(); i++) {
            assertTrue(replies.get(i).contains(causes.get(i)), replies.get(i));
        }
    }
}
