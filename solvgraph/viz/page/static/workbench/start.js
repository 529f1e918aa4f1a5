// Starting the workbench.
listenToFields();
listenToSources();
listenToScenarios();
listenToSearches();
for (const event of ["scroll", "resize", "click"]) addEventListener(event, placeTicker, { passive: true });
changed();
