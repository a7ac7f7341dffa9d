//! A bar for each row, as long as its ratio.

use std::path::Path;

use plotters::prelude::*;

use crate::{Compared, Outcome};

const BAR: RGBColor = RGBColor(70, 120, 180);

/// The rows go from the slowest to the fastest.
pub fn draw(path: &Path, rows: &[Compared]) -> Outcome<()> {
    let area = SVGBackend::new(path, (900, 70 + 28 * rows.len() as u32)).into_drawing_area();
    area.fill(&WHITE)?;
    let longest = rows.last().ok_or("there is no row to draw")?.times_faster;
    let mut chart = ChartBuilder::on(&area)
        .margin(10)
        .x_label_area_size(45)
        .y_label_area_size(420)
        .build_cartesian_2d(0.0..longest * 1.05, (0..rows.len() - 1).into_segmented())?;
    let label = |position: &SegmentValue<usize>| match position {
        SegmentValue::CenterOf(index) => format!("{}, beside {}", rows[*index].name, rows[*index].peer),
        _ => String::new(),
    };
    (chart.configure_mesh().disable_y_mesh().light_line_style(TRANSPARENT).label_style(("sans-serif", 16)))
        .y_labels(rows.len())
        .y_label_formatter(&label)
        .x_label_formatter(&|times: &f64| format!("{times}×"))
        .x_desc("times faster")
        .draw()?;
    let bars = rows.iter().map(|row| row.times_faster).enumerate();
    chart.draw_series(Histogram::horizontal(&chart).style(BAR.filled()).margin(5).data(bars))?;
    Ok(area.present()?)
}
