package org.quatcompat.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.approvaltests.Approvals;
import org.approvaltests.core.Options;
import org.approvaltests.namer.ApprovalNamer;

/** An approval test whose approved file is anywhere in the project. {@code -Dquatcompat.approve=true} rewrites it. */
public final class Approved {
    private record At(File file) implements ApprovalNamer {
        @Override
        public File getApprovedFile(String extension) {
            return file;
        }

        @Override
        public File getReceivedFile(String extension) {
            return new File(file.getPath().replaceFirst("(\\.approved)?(\\.\\w+)$", ".received$2"));
        }
    }

    private Approved() {}

    public static void verify(String pathFromRoot, String content) throws IOException {
        Path file = Path.of("..", pathFromRoot);
        if (Boolean.getBoolean("quatcompat.approve")) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, content);
        }
        Approvals.verify(content, new Options().forFile().withNamer(new At(file.toFile())));
    }
}
