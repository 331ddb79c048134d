"""Who goes where and when, so that no two robots meet and none waits for ever."""
