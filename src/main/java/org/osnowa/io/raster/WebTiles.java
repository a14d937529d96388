package org.osnowa.io.raster;

import static org.osnowa.core.Message.message;
import static org.osnowa.core.Message.tr;

import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.osnowa.core.Background;
import org.osnowa.core.Home;
import org.osnowa.core.Job;
import org.osnowa.crs.Crs;
import org.osnowa.io.raster.TileSet.Grid;

/** A web service's tiles. Only those of the latest view are asked for, two at a time, and each is kept on the disk. */
public final class WebTiles extends TileSet {
    private static final Duration PATIENCE = Duration.ofSeconds(Integer.getInteger("osnowa.web.seconds", 15));

    /** After a failure the service is left alone for so long. */
    private static final Duration PAUSE = Duration.ofSeconds(20);

    private static final Executor THREADS = Executors.newFixedThreadPool(2, Background.daemons("osnowa-tiles"));

    private final WebAddress address;
    private final String credit;
    private final List<Grid> grids;
    private final TileCache cache;
    private final HttpClient client = HttpClient.newBuilder()
            .connectTimeout(PATIENCE)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .proxy(ProxySelector.getDefault())
            .build();
    private final Map<URI, CompletableFuture<Void>> underWay = new ConcurrentHashMap<>();

    /** Those that the service has none of, and those that the disk would not take. */
    private final Map<URI, Optional<byte[]>> unstored = new ConcurrentHashMap<>();

    private volatile Set<URI> inView = Set.of();
    private volatile boolean incomplete;
    private volatile String trouble = "";
    private volatile long troubleSince;

    /** The credit may be empty, and is then the service's host. */
    public WebTiles(WebAddress address, String credit, Path cacheFolder) {
        this.address = address;
        this.credit = credit.isBlank() ? address.host() : credit;
        grids = address.grids();
        cache = new TileCache(cacheFolder);
    }

    @Override
    protected Map<Tile, byte[]> fetch(List<Tile> tiles, boolean patient, Job job) {
        Map<Tile, URI> requests = tiles.stream()
                .collect(Collectors.toMap(tile -> tile, address::of, (one, same) -> one, LinkedHashMap::new));
        if (!patient) {
            inView = Set.copyOf(requests.values());
        }
        List<CompletableFuture<Void>> awaited = requests.values().stream()
                .filter(request -> !cache.isFresh(request) && !unstored.containsKey(request) && !isPaused())
                .map(request ->
                        patient ? CompletableFuture.runAsync(() -> download(request), THREADS) : askFor(request))
                .toList();
        incomplete = !patient && !awaited.isEmpty();
        for (CompletableFuture<Void> one : patient ? awaited : List.<CompletableFuture<Void>>of()) {
            job.stopIfCancelled();
            Background.join(one);
        }
        Map<Tile, byte[]> found = new HashMap<>();
        requests.forEach((tile, request) -> unstored.getOrDefault(request, Optional.empty())
                .or(() -> cache.get(request))
                .ifPresent(bytes -> found.put(tile, bytes)));
        if (awaited.isEmpty() && !isPaused()) {
            trouble = "";
        }
        if (patient && found.size() < tiles.size()) {
            job.warn(message("{0} gave {1} of {2} tiles. {3}", address.host(), found.size(), tiles.size(), trouble));
        }
        return found;
    }

    private CompletableFuture<Void> askFor(URI request) {
        underWay.values().removeIf(Future::isDone);
        return underWay.computeIfAbsent(
                request,
                any -> CompletableFuture.runAsync(
                        () -> Optional.of(request).filter(inView::contains).ifPresent(this::download), THREADS));
    }

    private boolean isPaused() {
        return !trouble.isEmpty() && System.nanoTime() - troubleSince < PAUSE.toNanos();
    }

    private void download(URI request) {
        if (isPaused()) {
            return;
        }
        // The request's own time limit would end with the headers.
        CompletableFuture<HttpResponse<byte[]>> answer = client.sendAsync(
                HttpRequest.newBuilder(request)
                        .header("User-Agent", "Osnowa/" + Home.version())
                        .build(),
                HttpResponse.BodyHandlers.ofByteArray());
        try {
            take(request, answer.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS));
        } catch (ExecutionException | TimeoutException unreachable) {
            answer.cancel(true);
            fail(tr("Offline: {0} does not answer.", address.host()));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
    }

    private void take(URI request, HttpResponse<byte[]> answer) {
        if (answer.statusCode() == 404 || answer.statusCode() == 204) {
            unstored.put(request, Optional.empty());
        } else if (answer.statusCode() == 200 && decoded(answer.body()).isPresent()) {
            trouble = "";
            if (!cache.put(request, answer.body())) {
                unstored.put(request, Optional.of(answer.body()));
            }
        } else {
            String words = new String(answer.body(), StandardCharsets.UTF_8)
                    .replaceAll("<[^>]*>", " ")
                    .replaceAll("[\\s\\p{C}]+", " ")
                    .strip();
            fail(tr(
                    "{0} sends no picture (status {1}): {2}",
                    address.host(), answer.statusCode(), words.substring(0, Math.min(80, words.length()))));
        }
    }

    private void fail(String reason) {
        troubleSince = System.nanoTime();
        trouble = reason;
    }

    @Override
    public boolean isLoading() {
        return incomplete;
    }

    @Override
    public List<String> notices() {
        return trouble.isEmpty() ? List.of(credit) : List.of(credit, trouble);
    }

    @Override
    protected List<Grid> grids() {
        return grids;
    }

    @Override
    protected String source() {
        return address.host();
    }

    @Override
    protected Envelope reach() {
        return address.reach();
    }

    @Override
    public Crs crs() {
        return address.crs();
    }

    @Override
    public Envelope bounds() {
        return new Envelope();
    }
}
