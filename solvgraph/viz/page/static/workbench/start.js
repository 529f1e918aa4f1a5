// Starting the workbench.
listenToState();
listenToFields();
listenToSources();
listenToScenarios();
listenToForm();
listenToSearches();
listenToOverlay();
for (const event of ["scroll", "resize", "click"])
  addEventListener(event, placeTicker, { passive: true });
changed();
noticeEdition();
markFound();
ask("fields", { unfolded: state.unfolded }).then(
  ({ groups }) => rows.size || showFields(groups, []),
  problemsOf,
);
