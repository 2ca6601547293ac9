package org.quatcompat.conformance.check;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quatcompat.catalogue.internal.Dialect;
import org.quatcompat.catalogue.internal.Registry;
import org.quatcompat.catalogue.internal.Spec;
import org.quatcompat.conformance.Value;
import org.quatcompat.core.internal.Texts;
import org.quatcompat.placements.Source;

/** The test cases of one dialect. The same choices give the same cases on any JDK and in any locale. */
public final class Vectors {
    /** The seed of the random cases, unless another is chosen. */
    public static final long DEFAULT_SEED = 1;

    /** The number of random cases for each operation, unless another is chosen. */
    public static final int DEFAULT_COUNT = 100;

    private static final int LARGEST_COUNT = 1_000_000_000;

    private final String engine;
    private final List<Spec> operations;
    private final long seed;
    private final int count;
    private final @Nullable List<Batch> stored;

    /** For each pattern that chose operations, the names that it matched. */
    private final List<List<String>> named;

    private Vectors(
            String engine,
            List<Spec> operations,
            long seed,
            int count,
            @Nullable List<Batch> stored,
            List<List<String>> named) {
        this.named = named;
        this.engine = engine;
        this.operations = operations;
        this.seed = seed;
        this.count = count;
        this.stored = stored;
    }

    /** Every operation of a dialect such as {@code unity} or {@code core}. */
    public static Vectors of(String engine) {
        Dialect dialect = Registry.dialect(engine);
        return new Vectors(
                dialect.name(), List.copyOf(dialect.operations()), DEFAULT_SEED, DEFAULT_COUNT, null, List.of());
    }

    /** The cases of a file that {@link #write} wrote. A file that was cut short is refused. */
    public static Vectors read(Path file) throws IOException {
        return read(Source.of(file));
    }

    /** The same from any source. */
    public static Vectors read(Source source) throws IOException {
        VectorFile.Content content = VectorFile.read(source);
        return new Vectors(
                content.engine(),
                content.batches().stream().map(Batch::operation).toList(),
                content.seed(),
                0,
                content.batches(),
                List.of());
    }

    /** Only the operations that match one of these patterns, with or without the dialect; {@code *} and {@code ?} are wild. A check then fails if the candidate supports none that a pattern matches. */
    public Vectors only(String... globs) {
        Set<Spec> chosen = new HashSet<>();
        List<List<String>> groups = new ArrayList<>();
        for (String glob : globs) {
            Pattern pattern = Pattern.compile("(" + Pattern.quote(engine) + "\\.)?"
                    + Pattern.quote(glob.replaceAll("\\*+", "*"))
                            .replace("*", "\\E.*\\Q")
                            .replace("?", "\\E.\\Q"));
            List<Spec> matching = operations.stream()
                    .filter(operation -> pattern.matcher(operation.name()).matches())
                    .toList();
            if (matching.isEmpty()) {
                throw Texts.unknown("operation of " + engine, glob, operationNames());
            }
            chosen.addAll(matching);
            groups.add(matching.stream().map(Spec::name).toList());
        }
        return new Vectors(engine, operations.stream().filter(chosen::contains).toList(), seed, count, stored, groups);
    }

    /** Only the case of this id. A random case's id holds its seed. */
    public Vectors onlyCase(String id) {
        Vectors own = only(Ledger.operationIn(id));
        Matcher random =
                Pattern.compile("[^/]+/random/(-?\\d{1,18})/(\\d{1,9})").matcher(id);
        if (stored == null && random.matches()) {
            own = own.withSeed(Long.parseLong(random.group(1))).withCount(Integer.parseInt(random.group(2)) + 1);
        }
        Batch batch = own.batches().get(0);
        if (batch.indexOf(id) < 0) {
            throw Texts.unknown(
                    "case",
                    id,
                    IntStream.range(0, Math.min(batch.size(), 2000))
                            .mapToObj(batch::id)
                            .toList());
        }
        Batch one = new StoredBatch(batch.operation(), List.of(batch.get(batch.indexOf(id))));
        return new Vectors(engine, List.of(batch.operation()), own.seed, 0, List.of(one), own.named);
    }

    boolean isStored() {
        return stored != null;
    }

    boolean isOneCase() {
        return stored != null && stored.size() == 1 && stored.get(0).size() == 1;
    }

    /** The operations of each pattern that matched only some of these. */
    Set<String> namedButAllIn(Set<String> unsupported) {
        return named.stream()
                .filter(unsupported::containsAll)
                .flatMap(List::stream)
                .collect(Collectors.toSet());
    }

    /** Other random cases. */
    public Vectors withSeed(long randomSeed) {
        requireGenerated();
        return new Vectors(engine, operations, randomSeed, count, null, named);
    }

    /** This many random cases for each operation, besides its evidence and its named cases. */
    public Vectors withCount(int randomCases) {
        requireGenerated();
        if (randomCases < 0 || randomCases > LARGEST_COUNT) {
            throw new IllegalArgumentException("the count must be from 0 to " + LARGEST_COUNT + ", not " + randomCases);
        }
        return new Vectors(engine, operations, seed, randomCases, null, named);
    }

    /** The seed and the count that the ids in a results file show. */
    public Vectors answeredBy(Source results) throws IOException {
        requireGenerated();
        return ResultsFile.withItsSeedAndCount(this, results);
    }

    private void requireGenerated() {
        if (stored != null) {
            throw new IllegalArgumentException("a vector file has its own seed and count");
        }
    }

    /** The name of the dialect. */
    public String engine() {
        return engine;
    }

    /** The full names of the operations. */
    public List<String> operationNames() {
        return operations.stream().map(Spec::name).toList();
    }

    /** The cases, each made when it is reached. */
    public Stream<TestCase> cases() {
        return batches().stream().mapMulti((batch, out) -> {
            for (int i = 0; i < batch.size(); i++) {
                out.accept(batch.get(i));
            }
        });
    }

    /** Writes a vector file. */
    public void write(Appendable out) throws IOException {
        List<Batch> batches = batches();
        out.append(VectorFile.header(
                                engine,
                                seed,
                                batches.stream().mapToLong(Batch::size).sum())
                        .toString())
                .append('\n');
        write(batches, TestCase::toJson, out);
    }

    /** Writes the requests alone, with no header. */
    public void writeRequests(Appendable out) throws IOException {
        write(batches(), TestCase::request, out);
    }

    private static void write(List<Batch> batches, Function<TestCase, Value> line, Appendable out) throws IOException {
        for (Batch batch : batches) {
            for (int i = 0; i < batch.size(); i++) {
                out.append(line.apply(batch.get(i)).toString()).append('\n');
            }
        }
    }

    List<Batch> batches() {
        return stored == null
                ? operations.parallelStream()
                        .<Batch>map(operation -> new GeneratedBatch(operation, seed, count))
                        .toList()
                : stored.stream()
                        .filter(batch -> operations.contains(batch.operation()))
                        .toList();
    }
}
