package org.vsldpc.model.simulation;

import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.PublicApi;
import org.vsldpc.model.channel.Transmission;

/**
 * One of {@code count} disjoint parts of a run: the batches whose number is {@code index − 1} modulo {@code count}.
 * Index 0 is another name for index {@code count}, so job arrays may count from 0 or from 1.
 */
@PublicApi
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public Shard {
        BadInputException.requireRange("the number of shards", count, 1, 1_000_000);
        BadInputException.requireRange("the shard's number", index, 0, count);
        index = index == 0 ? count : index;
    }

    public static Shard parse(String text) {
        if (!text.matches("\\d{1,9}/\\d{1,9}")) {
            throw new BadInputException("--shard is '" + text + "'; write it as i/n, such as 2/8");
        }
        int slash = text.indexOf('/');
        return new Shard(Integer.parseInt(text.substring(0, slash)), Integer.parseInt(text.substring(slash + 1)));
    }

    /** The number, in the whole run, of this shard's batch {@code ordinal}. */
    long batch(long ordinal) {
        return ordinal * count + index - 1;
    }

    /** How many of the run's first {@code frames} frames are this shard's. */
    long share(long frames) {
        long round = (long) count * Transmission.BATCH;
        long rest = frames % round - (index - 1L) * Transmission.BATCH;
        return frames / round * Transmission.BATCH + Math.max(0, Math.min(Transmission.BATCH, rest));
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
