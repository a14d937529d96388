package org.osnowa.desktop.mode;

import static org.osnowa.core.Message.tr;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.DoubleFunction;
import org.osnowa.core.Decimals;
import org.osnowa.desktop.map.MapOverlay;
import org.osnowa.desktop.map.Pointer;
import org.osnowa.desktop.session.Session;
import org.osnowa.edit.analysis.Analysis;
import org.osnowa.geodesy.Position;
import org.osnowa.tool.Parameter;

/** Takes a position, or points' ids, from the map for a form's field. */
public final class PickMode implements MapMode {
    private final Session session;
    private final Snap snap;
    private final Parameter<?> parameter;
    private final BiConsumer<String, Boolean> receiver;
    private final Runnable done;
    private boolean picked;

    /** The receiver gets the text, and whether it adds to an earlier pick. */
    public PickMode(Session session, Parameter<?> parameter, BiConsumer<String, Boolean> receiver, Runnable done) {
        this.session = session;
        this.parameter = parameter;
        this.receiver = receiver;
        this.done = done;
        snap = new Snap(session);
    }

    @Override
    public boolean takesPlaces() {
        return parameter.pick() != Parameter.Pick.POINT_ID;
    }

    @Override
    public String hint() {
        return tr("Click for “{0}”{1}", parameter.label(), takesSeveral() ? tr("; Esc when done.") : ".");
    }

    @Override
    public void moved(Pointer pointer) {
        snap.follow(pointer);
    }

    @Override
    public void clicked(Pointer pointer) {
        Position at = snap.follow(pointer);
        Optional<String> id = snap.id();
        if (parameter.pick() == Parameter.Pick.POINT_ID && id.isEmpty()) {
            session.say(tr("There is no point there."));
            return;
        }
        // A rough position would pass for the point's coordinates.
        boolean rough = id.isPresent()
                && session.revision().controlAmong(List.of(id.get())).isEmpty()
                && session.current().map(Analysis::result).isEmpty();
        session.say(id.map(name -> rough && parameter.pick() != Parameter.Pick.POINT_ID
                        ? tr("Took the rough, unadjusted position of point {0}", name)
                        : tr("Took point {0}", name))
                .orElse(tr("Took the place of the click")));
        DoubleFunction<String> text = value -> Decimals.shortest(
                Decimals.rounded(value, session.map().scene().unit().isPresent() ? 4 : 9));
        receiver.accept(
                parameter.pick() != Parameter.Pick.POSITION
                                && id.isPresent()
                                && !(rough && parameter.pick() == Parameter.Pick.POINT)
                        ? id.orElseThrow()
                        : text.apply(at.east()) + "," + text.apply(at.north()),
                picked);
        picked = true;
        if (!takesSeveral()) {
            done.run();
        }
    }

    @Override
    public boolean abandon() {
        done.run();
        return true;
    }

    @Override
    public void draw(MapOverlay sketch) {
        snap.draw(sketch);
    }

    private boolean takesSeveral() {
        return parameter.kind().isList();
    }
}
