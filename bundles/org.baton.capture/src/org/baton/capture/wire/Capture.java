package org.baton.capture.wire;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.regex.Pattern;
import org.baton.engine.verify.Progress;
import org.baton.lang.BadInputException;
import org.baton.lang.UserFiles;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The messages of a file that the dictionary knows, in the order of their frames. The rest is dropped as it is read.
 *
 * @param warnings what the user should know, such as that the file is cut short
 */
public record Capture(List<Observed> messages, List<String> warnings) {
    /** Of recognised messages; other frames do not count. */
    private static final int MESSAGE_LIMIT = 2_000_000;

    /** pcap in both byte orders, with micro- or nanoseconds; pcapng; and gzip, zstd and LZ4, for tshark to unpack. */
    private static final Pattern CAPTURE_MAGIC =
            Pattern.compile("a1b2c3d4|d4c3b2a1|a1b23c4d|4d3cb2a1|0a0d0d0a|1f8b.*|28b52ffd|04224d18");

    /**
     * Reads a capture or a packet list, whichever its first bytes say that it is.
     *
     * @param progress counts bytes
     * @throws BadInputException if it is neither, or tshark is needed and fails
     * @throws CancellationException if the progress asks to stop
     */
    public static Capture read(Path file, Signals signals, Tshark tshark, Progress progress) {
        try (InputStream in = new BufferedInputStream(new Metered(UserFiles.open(file), Files.size(file), progress))) {
            in.mark(4);
            String magic = HexFormat.of().formatHex(in.readNBytes(4));
            in.reset();
            return CAPTURE_MAGIC.matcher(magic).matches()
                    ? tshark.decode(file, in, signals)
                    : new Capture(PacketList.read(file.toString(), in, signals), List.of());
        } catch (IOException e) {
            throw UserFiles.failure("read", file, e);
        }
    }

    static void add(Observed message, List<Observed> messages, String fileName) {
        if (messages.size() == MESSAGE_LIMIT) {
            throw new BadInputException(
                    fileName + ": there are more than the limit of " + String.format(Locale.ROOT, "%,d", MESSAGE_LIMIT)
                            + " signalling messages; save a part of the capture");
        }
        messages.add(message);
    }

    private static final class Metered extends FilterInputStream {
        private final long size;
        private final Progress progress;
        private long done;

        Metered(InputStream in, long size, Progress progress) {
            super(in);
            this.size = size;
            this.progress = progress;
        }

        @Override
        public int read(byte @Nullable [] bytes, int offset, int length) throws IOException {
            if (!progress.goOn(done, size)) {
                throw new CancellationException();
            }
            int count = in.read(bytes, offset, length);
            done += Math.max(count, 0);
            return count;
        }
    }
}
