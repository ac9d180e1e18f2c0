package org.baton.engine;

import java.util.Optional;
import org.baton.engine.trace.StepRef;
import org.baton.engine.trace.Trace;
import org.baton.lang.Loader;
import org.baton.lang.Program;
import org.baton.model.BatonFactory;

/** A handover small enough to work out by hand. Every message takes 10 ms. */
public final class Toy {
    public static final String TEXT =
            """
            baton 1
            procedure toy "Toy handover"
            protocol P "Carries everything."
            type Box in core "A node."
            interface X joins Box, Box with P 10 ms "Between boxes."
            field held: temporary "Lasts for the handover."

            node old: Box "Old"
            node next: Box "Next"
            node gw: Box "Gateway"

            flow option outcome = success | reject "The target refuses" | cancel
            option report = no | yes
            option urgent = no | yes
            option tidy = yes | no
            setting imsi = "001010123456789"
            timer guard "Guard timer" 500 ms

            start {
              old holds {
                create ue = { imsi = $imsi }
                create bearers[5].downlink = { in = new tunnel, out = edge("air") }
              }
              gw holds { create bearers[5].downlink = { in = edge("net"), out = old:bearers[5].downlink.in } }
            }

            fragment update "Update" (next: Box, gw: Box) {
              1 next -> gw "Update"
              2 gw -> next "Updated"
            }

            phase preparation {
              1 old -> next "Request" {
                start guard
                <IMSI> = ue.imsi -> new held.imsi
                <Priority> = "high" when urgent
              }
              cancel window opens
              2 next "Admits"
              if outcome is reject {
                failure phase reject {
                  3 next -> old "Refusal" {
                    release held
                    receive stop guard
                  }
                  stop
                }
              }
              3 next -> old "Accept" {
                create bearers[5].downlink = { in = new tunnel, out = edge("air") }
                <Tunnel> = bearers[5].downlink.in -> new held.tunnel
                receive stop guard
              }
              cancel window closes
            }
            phase execution {
              1 old "Stops sending" { bearers[5].downlink.action = "buffer" }
              1a old -> gw "Report" when report
              2 old -> gw "Switch" {
                <Tunnel> = held.tunnel -> bearers[5].downlink.out
                <Subscriber> = { imsi = ue.imsi, class = "gold" }
              }
              3 call update()
              4 old "Forgets" { release ue, bearers, held }
              5 next "Tidies up" when tidy { release held }
            }
            on cancel {
              failure phase cancel {
                1 old -> next "Cancel" {
                  forget held
                  stop guard when old runs guard
                  receive forget held, bearers
                }
              }
            }
            """;

    public static final Program PROGRAM = load(TEXT);

    private Toy() {}

    public static Program load(String text) {
        return new Loader(BatonFactory.eINSTANCE.createDictionary(), name -> Optional.empty()).load("toy.baton", text);
    }

    /** From names and values in turn. */
    public static Scenario scenario(String... values) {
        Scenario scenario = Scenario.DEFAULT;
        for (int i = 0; i < values.length; i += 2) {
            scenario = scenario.with(values[i], values[i + 1]);
        }
        return scenario;
    }

    public static Trace run(String... values) {
        return Executor.run(PROGRAM, scenario(values));
    }

    public static int seq(Trace trace, String step) {
        return trace.at(StepRef.parse(step)).seq();
    }
}
