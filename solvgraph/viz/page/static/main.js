// The page as a file, which has all its data from the start.
const show = () => drawExplorer(Number(byId("target").value));
show();
startExplorer(show);
