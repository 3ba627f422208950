package org.vsldpc.model.simulation;

import org.jspecify.annotations.Nullable;
import org.vsldpc.model.channel.LlrBlock;

/** A fixed-point decoder for streams of frames. One thread may use it. */
public interface BlockDecoder {
    /** Where the frames come from. */
    interface Feed {
        /** Fills the block with the next batch, or returns null if there is none for now. */
        @Nullable
        Batch next(LlrBlock block);
    }

    /** Decodes until the feed has nothing more and every frame taken from it has been reported. */
    void drain(Feed feed);
}
