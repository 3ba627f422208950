package org.vsldpc.plan.encoder;

import java.util.EnumSet;
import java.util.Set;

/**
 * One cycle of the encoder's program: take a word, keep some lanes of it, rotate it, and put it in the accumulator.
 *
 * @param index the beat, the address or the result register, according to the source
 * @param rotation bit i becomes bit (i + rotation) mod P of the word
 * @param target the address for {@link Action#STORE}
 */
record Step(Source source, int index, Lanes lanes, int rotation, Set<Action> actions, int target) {
    enum Source {
        NONE,
        INPUT,
        MEMORY,
        DENSE
    }

    enum Action {
        /** The word is the last beat of the message. */
        LAST_INPUT,
        /** Wait until the dense stage has finished. */
        AWAIT,
        /** Add to the accumulator instead of replacing it. */
        ACCUMULATE,
        /** Write the accumulator to memory. */
        STORE,
        /** Send the accumulator as the next block column. */
        EMIT,
        /** That column ends the frame. */
        LAST_OUTPUT,
        /** Load the accumulator into the dense stage as its next syndrome. */
        FEED,
        /** The dense stage has all that it needs. */
        START
    }

    Step(Source source, int index, Lanes lanes, int rotation) {
        this(source, index, lanes, rotation, Set.of(), 0);
    }

    static Step zero() {
        return new Step(Source.NONE, 0, Lanes.NONE, 0);
    }

    static Step idle() {
        return zero().and(Action.ACCUMULATE);
    }

    boolean does(Action action) {
        return actions.contains(action);
    }

    Step and(Action action) {
        Set<Action> more = EnumSet.of(action);
        more.addAll(actions);
        return new Step(source, index, lanes, rotation, more, target);
    }

    Step withAddresses(int newIndex, int newTarget) {
        return new Step(source, newIndex, lanes, rotation, actions, newTarget);
    }
}
