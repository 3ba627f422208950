package org.vsldpc.codes.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.vsldpc.codes.BadInputException;
import org.vsldpc.codes.Codes;
import org.vsldpc.codes.Fit;
import org.vsldpc.codes.QcCode;
import org.vsldpc.codes.algebra.InformationSet;

/**
 * How to send a code whose bits are repeated or out of order, which no core does: generate a core that sends each bit
 * once and in order, and rearrange its frames outside.
 *
 * @param core the code to generate instead; it has the same message
 * @param sources for each sent value, its index in the core's frame, or {@link Fit#PADDING}
 */
public record OutsideLogic(QcCode core, List<Integer> sources) {

    /** Nothing if a core can take the code as it is sent. */
    public static Optional<OutsideLogic> of(QcCode code) {
        if (code.fit().inOrder()) {
            return Optional.empty();
        }
        int[] sent = code.fit().sent();
        QcCode core = core(code, sent);
        int[] frame = core.fit().sent();
        List<Integer> sources = Arrays.stream(sent)
                .mapToObj(bit -> bit == Fit.PADDING ? bit : Arrays.binarySearch(frame, bit))
                .toList();
        return Optional.of(new OutsideLogic(core, sources));
    }

    /** Refuses a code that no core takes as it is sent, with what to generate instead and what to put outside. */
    public static void requireNone(QcCode code) {
        of(code).ifPresent(outside -> {
            throw new BadInputException("a core sends each bit once and in order, and " + code.name()
                    + " does not, so the rest goes outside; " + outside.advice());
        });
    }

    /** One line: the code to generate, the steps after its encoder, and those before its decoder. */
    public String advice() {
        for (int qm : NrRateMatching.MODULATION_ORDERS) {
            if (sources.size() % qm == 0) {
                int[] selected = new int[sources.size()];
                for (int i = 0; i < selected.length; i++) {
                    selected[NrRateMatching.beforeInterleaving(i, selected.length, qm)] = sources.get(i);
                }
                if (isCircular(selected)) {
                    return circularAdvice(selected[0], qm);
                }
            }
        }
        return "generate a copy whose 'sent' has each position once, rising. After its encoder, send the bits in your"
                + " order; before its decoder, put the LLRs back and add those of a repeated bit";
    }

    private boolean isCircular(int[] selected) {
        return selected[0] != Fit.PADDING
                && IntStream.range(0, selected.length)
                        .allMatch(i -> selected[i] == (selected[0] + i) % core.transmittedLength());
    }

    private String circularAdvice(int start, int qm) {
        int n = sources.size();
        int length = core.transmittedLength();
        List<String> after = new ArrayList<>();
        List<String> before = new ArrayList<>();
        if (qm > 1) {
            before.add("undo the interleaver");
        }
        if (start > 0 || n != length) {
            boolean wraps = start + n > length;
            after.add("send " + n + " bits from bit " + start + " of its " + length
                    + (wraps ? " on, going round to bit 0 at the end" : " on"));
            before.add("put each LLR at its bit's place");
        }
        if (n > length) {
            before.add("add those of a repeated bit and saturate the sum");
        } else if (n < length) {
            before.add("give 0 for the bits not sent");
        }
        if (qm > 1) {
            after.add("interleave the bits (write " + qm + " rows of " + n / qm + ", read by columns)");
        }
        return "generate " + core.name() + ". After its encoder, " + String.join(", then ", after)
                + ". Before its decoder, " + String.join(", then ", before);
    }

    /** A standard's core sends its buffer up to the furthest bit, so that it also serves earlier transmissions. */
    private static QcCode core(QcCode code, int[] sent) {
        QcCode mother = code.mother();
        Fit fit = code.fit();
        int[] distinct = Arrays.stream(sent)
                .filter(bit -> bit != Fit.PADDING)
                .sorted()
                .distinct()
                .toArray();
        int k = InformationSet.of(code).k();
        if (NrCodes.graphOf(mother) != 0 || WifiCodes.holds(mother)) {
            Fit whole = Codes.fitted(mother, "k=" + k).fit();
            if (Arrays.equals(whole.shortened(), fit.shortened())
                    && fit.evenColumnSets().isEmpty()) {
                int n = Arrays.binarySearch(whole.sent(), distinct[distinct.length - 1]) + 1;
                return Codes.fitted(mother, "k=" + k + ",n=" + n);
            }
        }
        return code.withFit(Fit.of(fit.shortened(), distinct, fit.layers(), fit.evenColumnSets()))
                .withName(code.name().replaceAll("[:@]", "_") + "_in_order");
    }
}
