package org.vsldpc.synth;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/** Builds the ordered keys of a report. */
final class KeyedFigures {
    private final Map<String, Object> map = new LinkedHashMap<>();

    KeyedFigures put(String key, Object value) {
        map.put(key, value);
        return this;
    }

    KeyedFigures putRounded(String key, double value) {
        return put(key, BigDecimal.valueOf(value).setScale(2, RoundingMode.HALF_UP));
    }

    Map<String, Object> map() {
        return map;
    }
}
