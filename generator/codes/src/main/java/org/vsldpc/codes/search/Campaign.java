package org.vsldpc.codes.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Decides which trial to run next, for one L or for several at once, giving each tactic its share of the work. */
final class Campaign {
    private static final int DRAWS = 12;
    private static final int PROSPECTS_PER_CIRCULANT = 32;
    private static final int MAX_REMEMBERED = 500_000;

    enum Tactic {
        /** A new shape with a few large orbits: settled in a moment, and now and then far better than the rest. */
        COARSE(6),
        /** A new shape with many small orbits. */
        FINE(3),
        /** The columns of a good shape under other symmetries, or another shape of its P. */
        VARY(4),
        /** The shape that came closest, with a new seed. */
        RETRY(6),
        /** The best code's own shape, for fewer 8-cycles. */
        POLISH(1);

        private final int share;

        Tactic(int share) {
            this.share = share;
        }
    }

    /** A trial to run, on any thread. */
    record Task(Tactic tactic, Prospect prospect, SearchRequest replay) {
        Result run() {
            Trial.Outcome outcome = Trial.run(prospect.shape, replay.columns(), replay.seed());
            boolean success = outcome.columns().size() >= replay.columns();
            return new Result(
                    this, outcome, success ? Optional.of(Find.verified(outcome.columns(), replay)) : Optional.empty());
        }
    }

    record Result(Task task, Trial.Outcome outcome, Optional<Find> find) {}

    /** The work that a tactic has been given. */
    private static final class Account {
        private long planned;
        private long finished;
        private long steps;

        void record(Trial.Outcome outcome) {
            finished++;
            steps += outcome.steps();
        }

        /** Trials not yet run count at the mean cost, which starts from a guess. */
        double work() {
            return planned * (steps + 1e6) / (finished + 1);
        }
    }

    private final SearchRequest request;
    private final SplittableRandom random;
    private final ShapeSampler sampler;
    /** For each L, the smallest P that has been reached; trials look below it. */
    private final NavigableMap<Integer, Integer> ceilings;

    private final Map<Integer, Result> winners = new HashMap<>();
    private final Map<String, Prospect> known = new HashMap<>();
    private final NavigableMap<Integer, List<Prospect>> bestByCirculant = new TreeMap<>();
    private final Map<Tactic, Account> accounts = new EnumMap<>(Tactic.class);
    private long trials;

    Campaign(SearchRequest request) {
        this(request, Map.of(request.columns(), SearchRequest.MAX_CIRCULANT + 1));
    }

    /** A campaign for every L in {@code ceilings}; a shape that fails one L may still serve a smaller one. */
    Campaign(SearchRequest request, Map<Integer, Integer> ceilings) {
        this.request = request;
        this.ceilings = new TreeMap<>(ceilings);
        random = new SplittableRandom(request.seed());
        sampler = new ShapeSampler(request.family(), request.rows(), random);
    }

    Task next() {
        long seed = trials++ == 0 ? request.seed() : random.nextInt(1_000_000);
        int columns = List.copyOf(ceilings.keySet()).get(random.nextInt(ceilings.size()));
        // Small orbits are the surest way to a first code.
        boolean allTactics = request.circulant().isPresent() || ceiling(columns) <= SearchRequest.MAX_CIRCULANT;
        Tactic tactic = Arrays.stream(Tactic.values())
                .filter(each -> allTactics || each == Tactic.FINE)
                .min(Comparator.comparingDouble(each -> account(each).work() / each.share))
                .orElseThrow();
        account(tactic).planned++;
        Prospect prospect = choose(tactic, columns);
        prospect.plan();
        return new Task(
                tactic,
                prospect,
                new SearchRequest(
                        request.family(),
                        request.rows(),
                        columns,
                        OptionalInt.of(prospect.shape.circulant()),
                        Optional.of(prospect.shape.toString()),
                        seed,
                        1,
                        false));
    }

    /** Learns from a trial, and returns its code if that is the best so far for its L. */
    Optional<Find> record(Result result) {
        Prospect prospect = result.task().prospect();
        int columns = result.task().replay().columns();
        account(result.task().tactic()).record(result.outcome());
        if (prospect.record(result.outcome())) {
            List<Prospect> rivals =
                    bestByCirculant.computeIfAbsent(prospect.shape.circulant(), size -> new ArrayList<>());
            rivals.add(prospect);
            rivals.sort(Comparator.comparingDouble(rival -> rival.shortfall(columns)));
            rivals.subList(Math.min(rivals.size(), PROSPECTS_PER_CIRCULANT), rivals.size())
                    .clear();
        }
        Optional<Find> best = Optional.ofNullable(winners.get(columns)).flatMap(Result::find);
        Optional<Find> better =
                result.find().filter(find -> best.map(find::isBetterThan).orElse(true));
        if (better.isPresent()) {
            winners.put(columns, result);
            ceilings.merge(columns, prospect.shape.circulant(), Math::min);
        }
        return better;
    }

    private int ceiling(int columns) {
        return ceilings.getOrDefault(columns, SearchRequest.MAX_CIRCULANT + 1);
    }

    private Account account(Tactic tactic) {
        return accounts.computeIfAbsent(tactic, key -> new Account());
    }

    private Prospect choose(Tactic tactic, int columns) {
        if (request.shape().isPresent()) {
            return prospect(Shape.parse(
                    request.family().layout(request.rows()),
                    request.circulant().orElseThrow(),
                    request.shape().get()));
        }
        int high = highest(columns);
        int bound = SearchRequest.lowerBound(request.rows(), columns);
        int low = request.circulant().orElse(Math.max(bound, high * 3 / 4));
        Supplier<Stream<Prospect>> inRange =
                () -> bestByCirculant.subMap(Math.max(bound, low * 4 / 5), true, high, true).values().stream()
                        .flatMap(List::stream);
        Optional<Prospect> chosen = switch (tactic) {
            case COARSE -> unseen(() -> sampler.draw(low, high, columns, true));
            case FINE -> unseen(() -> sampler.draw(low, high, columns, false));
            case VARY -> variant(inRange.get().toList(), columns);
            case RETRY -> closest(inRange.get(), columns);
            case POLISH ->
                Optional.ofNullable(winners.get(columns))
                        .map(winner -> winner.task().prospect());
        };
        return chosen.orElseGet(() -> prospect(sampler.draw(low, high, columns, false)));
    }

    /** The largest P worth a trial. Until a code is found, it grows from a size at which one is likely. */
    private int highest(int columns) {
        double likely = request.rows() * columns * (request.rows() * columns / 24.0);
        int bound = SearchRequest.lowerBound(request.rows(), columns);
        int reach = (int) ((likely + bound) * StrictMath.pow(1.08, (double) trials));
        return request.circulant().orElse(Math.max(bound, Math.min(reach, ceiling(columns) - 1)));
    }

    private static Optional<Prospect> closest(Stream<Prospect> prospects, int columns) {
        return prospects
                .min(Comparator.comparingDouble(prospect -> prospect.cost(columns)))
                .filter(prospect -> Double.isFinite(prospect.cost(columns)));
    }

    private Optional<Prospect> variant(List<Prospect> parents, int columns) {
        if (parents.isEmpty()) {
            return Optional.empty();
        }
        return unseen(() -> {
            Prospect parent = random.ints(1 << random.nextInt(3, 9), 0, parents.size())
                    .mapToObj(parents::get)
                    .min(Comparator.comparingDouble(rival -> rival.shortfall(columns)))
                    .orElseThrow();
            int circulant = parent.shape.circulant();
            boolean coarse = random.nextInt(8) > 0;
            return random.nextBoolean()
                    ? sampler.vary(parent.shape, columns, coarse)
                    : sampler.draw(circulant, circulant, columns, coarse);
        });
    }

    private Optional<Prospect> unseen(Supplier<Shape> source) {
        for (int draw = 0; draw < DRAWS; draw++) {
            Shape shape = source.get();
            if (!known.containsKey(key(shape))) {
                return Optional.of(prospect(shape));
            }
        }
        return Optional.empty();
    }

    private Prospect prospect(Shape shape) {
        if (known.size() == MAX_REMEMBERED) {
            known.clear();
        }
        return known.computeIfAbsent(key(shape), key -> new Prospect(shape));
    }

    private static String key(Shape shape) {
        return shape.circulant() + " " + shape;
    }
}
