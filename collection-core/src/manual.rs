//! The manual, a page to each module. Start with the [`tutorial`].

macro_rules! blank_image {
    () => {
        "data:image/svg+xml,%3Csvg%20xmlns=%22http://www.w3.org/2000/svg%22%20height=%220%22/%3E"
    };
}

// The pages link to each other as `[text][page.md]`, and define those labels as files for readers of the repository.
// The first definition of a label wins, so the ones that rustdoc can follow go in front of each page.
macro_rules! pages {
    ($($name:ident = $file:literal $(+ $chart:literal)?;)+) => {
        macro_rules! links {
            () => { concat!($("[", $file, "]: crate::manual::", stringify!($name), "\n",)+) };
        }

        $(
            #[doc = links!()]
            // Rustdoc copies no images, so a chart is blank where the page has it, and is drawn at the end instead.
            $(#[doc = concat!("[", $chart, "]: ", blank_image!(), "\n")])?
            #[doc = include_str!(concat!("../docs/", $file))]
            $(
                #[doc = "## Chart\n\n<div style='overflow-x: auto'>"]
                #[doc = concat!(include_str!(concat!("../docs/", $chart)), "</div>")]
            )?
            pub mod $name {}
        )+
    };
}

pages! {
    architecture = "architecture.md";
    currying = "currying.md";
    dataflow = "dataflow.md";
    errors = "errors.md";
    examples = "examples.md";
    files_and_json = "files-and-json.md";
    formatting = "formatting.md";
    generators = "generators.md";
    migration = "migration.md";
    operations = "operations.md";
    own_stage = "own-stage.md";
    parallel = "parallel.md";
    performance = "performance.md" + "performance.svg";
    pipelines = "pipelines.md";
    queries = "queries.md";
    recipes = "recipes.md";
    rows = "rows.md";
    series = "series.md";
    streams = "streams.md";
    tutorial = "tutorial.md";
}
