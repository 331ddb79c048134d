from guideless.rtm import Component, Guideless, Provider, exports


class Overseer(Component):
    """Logs what its host tells it."""

    supervision = Provider(Guideless.Supervision, "")

    def linksAreCut(self, links):
        self.warn_on_change("links", ", ".join(f"told of {each.source} to {each.target}" for each in links))

    def componentHasFailed(self, instance, type_name, reason):
        self.log.warning("told that %s, a %s, has failed: %s", instance, type_name, reason)


overseer_spec, OverseerInit = exports(Overseer)
