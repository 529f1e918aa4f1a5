// Starting the workbench.
listenToFields();
listenToSources();
listenToScenarios();
listenToSearches();
for (const event of ["scroll", "resize", "click"])
  addEventListener(event, placeTicker, { passive: true });
changed();
ask("fields", { unfolded: state.unfolded }).then(
  ({ groups }) => rows.size || showFields(groups, []),
  problemsOf,
);
