#include "widgets/plots/plot_view.h"

#include "core/document/plot_data.h"
#include "core/io/save_file.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/file_dialogs.h"
#include "widgets/plots/plot_export.h"
#include "widgets/style/labels.h"

#include <QAction>
#include <QBuffer>
#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMenu>
#include <QMouseEvent>
#include <QRubberBand>
#include <QToolTip>

#include <cmath>

namespace covaria::widgets {

PlotView::PlotView(QWidget* parent)
    : QWidget(parent), figure_(makeFigure(plot_, Theme::paper())),
      band_(new QRubberBand(QRubberBand::Rectangle, this)) {
    band_->hide();
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);

    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    addActions();
}

void PlotView::addActions() {
    const auto add = [this](const QString& text, const QKeySequence& keys,
                            const std::function<void()>& handler) {
        QAction* action = addAction(text, keys);
        action->setShortcutContext(Qt::WidgetShortcut);
        connect(action, &QAction::triggered, this, handler);
    };
    add(Tr::tr("Zoom &in"), Qt::Key_Plus, [this] { zoom(0.7, figure_->view().center()); });
    add(Tr::tr("Zoom &out"), Qt::Key_Minus, [this] { zoom(1 / 0.7, figure_->view().center()); });
    add(Tr::tr("&Reset zoom"), Qt::Key_Home, [this] { setView(figure_->homeView()); });
    add(Tr::tr("Select the visible rows"), QKeySequence::SelectAll,
        [this] { emit rowsSelected(figure_->rowsIn(figure_->area())); });
    selectAction_ = actions().back();
    selectAction_->setVisible(false);
    add(Tr::tr("Show the &fitted line"), {}, [this] {
        applyLineChoice();
        redraw();
    });
    lineAction_ = actions().back();
    lineAction_->setObjectName("fittedLine");
    lineAction_->setCheckable(true);
    lineAction_->setChecked(true);
    lineAction_->setVisible(false);
    add(Tr::tr("&Copy picture"), QKeySequence::Copy, [this] {
        const auto [paper, size] = paperFigure();
        QGuiApplication::clipboard()->setImage(figureImage(*paper, size, 2));
    });
    add(Tr::tr("&Save as PNG, SVG, PDF or CSV…"), {}, [this] { askToSave(); });
}

void PlotView::applyLineChoice() {
    if (auto* rows = std::get_if<RowPlot>(&plot_)) {
        rows->line = lineAction_->isChecked() ? line_ : RowPlot::Line();
    }
}

void PlotView::setPlot(Plot plot) {
    figure_.reset();
    plot_ = std::move(plot);
    const auto* rows = std::get_if<RowPlot>(&plot_);
    line_ = rows != nullptr ? rows->line : RowPlot::Line();
    lineAction_->setVisible(line_.count > 0);
    applyLineChoice();
    setAccessibleName(titleOf(plot_));
    rebuild();
}

std::unique_ptr<Figure> PlotView::createFigure(const Theme& theme) {
    return makeFigure(plot_, theme);
}

void PlotView::rebuild() {
    figure_ = createFigure(Theme::of(palette(), font()));
    if (selection_) {
        figure_->lightUp(*selection_);
    }
    updateGeometry();
    redraw();
    emit viewChanged();
}

void PlotView::setSelection(std::shared_ptr<const RowSet> rows) {
    selection_ = std::move(rows);
    selectAction_->setVisible(true);
    figure_->lightUp(*selection_);
    redraw();
}

void PlotView::redraw() {
    drawn_ = {};
    update();
}

void PlotView::setView(const QRectF& view) {
    figure_->setView(view);
    redraw();
    emit viewChanged();
}

int PlotView::heightForWidth(int width) const {
    return std::min(tallest_, static_cast<int>(std::ceil(figure_->heightFor(width))));
}

std::pair<std::unique_ptr<Figure>, QSize> PlotView::paperFigure() const {
    std::unique_ptr<Figure> paper = makeFigure(plot_, Theme::paper());
    // A graph is saved whole, however far it is scrolled.
    if (!std::holds_alternative<GraphPlot>(plot_)) {
        paper->setView(figure_->view());
    }
    const int across = std::max(width(), 560);
    const QSize size(across, static_cast<int>(std::min(paper->heightFor(across), 16'000.0)));
    return {std::move(paper), size};
}

void PlotView::save(const QString& path) const {
    const QString format = QFileInfo(path).suffix().toLower();
    const auto [paper, size] = paperFigure();
    if (format == "csv") {
        io::saveFile(path, tableCsv(plotData(plot_)));
    } else if (format == "svg") {
        io::saveFile(path, figureSvg(*paper, size));
    } else if (format == "pdf") {
        io::saveFile(path, figurePdf(*paper, size));
    } else if (QBuffer png; format == "png" && figureImage(*paper, size, 2).save(&png, "PNG")) {
        io::saveFile(path, png.data());
    } else {
        throw dataError(Tr::tr("Cannot write %1: its name must end in .png, .svg, .pdf or .csv.").arg(path));
    }
}

void PlotView::askToSave() {
    const auto chosen = [this](const QString& path) {
        try {
            save(path);
        } catch (const std::exception& error) {
            emit failed(messageOf(error));
        }
    };
    saveDialog(this, Tr::tr("Save plot"),
               {Tr::tr("PNG picture (*.png)"), Tr::tr("SVG drawing (*.svg)"), Tr::tr("PDF document (*.pdf)"),
                Tr::tr("CSV table (*.csv)")},
               chosen)
        ->open();
}

QPointF PlotView::shareAt(const QPointF& point) const {
    const QRectF& area = figure_->area();
    const QRectF& view = figure_->view();
    return {view.left() +
                view.width() * std::clamp((point.x() - area.left()) / std::max(area.width(), 1.0), 0.0, 1.0),
            view.top() + view.height() *
                             std::clamp((point.y() - area.top()) / std::max(area.height(), 1.0), 0.0, 1.0)};
}

void PlotView::zoom(double factor, const QPointF& fixed) {
    const QRectF view = figure_->view();
    setView({fixed + (view.topLeft() - fixed) * factor, view.size() * factor});
}

bool PlotView::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        rebuild();
    }
    return QWidget::event(event);
}

void PlotView::contextMenuEvent(QContextMenuEvent* event) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const std::optional<std::int32_t> row =
            drawn_.isNull() ? std::nullopt : figure_->rowAt(event->pos())) {
        menu->addAction(Tr::tr("&Exclude row %1").arg(formatCount(*row)), this,
                        [this, row = *row] { emit rowExcluded(row); });
        menu->addSeparator();
    }
    menu->addActions(actions());
    menu->popup(event->globalPos());
}

void PlotView::paintEvent(QPaintEvent* /*event*/) {
    if (drawn_.size() != size() * devicePixelRatioF()) {
        drawn_ = figureImage(*figure_, size(), devicePixelRatioF());
    }
    QPainter painter(this);
    painter.drawImage(QPointF(), drawn_);
    if (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange)) {
        painter.setPen(palette().color(QPalette::Highlight));
        painter.drawRect(rect().adjusted(0, 0, -1, -1));
    }
}

void PlotView::mousePressEvent(QMouseEvent* event) {
    pressed_ = event->pos();
    panning_ = event->modifiers().testFlag(Qt::ShiftModifier);
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
    const QRect area = figure_->area().toRect();
    if (event->buttons().testFlag(Qt::LeftButton) && panning_) {
        const QPointF move = std::exchange(pressed_, event->pos()) - event->pos();
        const QRectF view = figure_->view();
        setView(view.translated(view.width() * move.x() / std::max(area.width(), 1),
                                view.height() * move.y() / std::max(area.height(), 1)));
    } else if (event->buttons().testFlag(Qt::LeftButton)) {
        QRect box = QRect(pressed_, event->pos()).normalized();
        if (!figure_->zoomsUpwards()) {
            box = {box.left(), area.top(), box.width(), area.height()};
        }
        band_->setGeometry(box & area);
        band_->setVisible(std::min(band_->width(), band_->height()) > (selection_ ? 2 : space::medium));
    } else if (!drawn_.isNull()) {
        QToolTip::showText(event->globalPosition().toPoint(),
                           plainToolTip(figure_->describe(event->position())), this);
    }
}

void PlotView::mouseReleaseEvent(QMouseEvent* event) {
    const bool selects = selection_ && !panning_ && event->button() == Qt::LeftButton &&
                         !event->modifiers().testFlag(Qt::ControlModifier);
    const bool dragged = band_->isVisible();
    band_->hide();
    if (selects) {
        emit rowsSelected(dragged ? figure_->rowsIn(band_->geometry()) : std::vector<std::int32_t>());
    } else if (dragged) {
        setView({shareAt(band_->geometry().topLeft()), shareAt(band_->geometry().bottomRight())});
    } else if (event->button() == Qt::LeftButton) {
        emit clicked(event->position());
    }
}

void PlotView::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    if (figure_->view().size() != figure_->homeView().size()) {
        setView(figure_->homeView());
    }
}

void PlotView::wheelEvent(QWheelEvent* event) {
    // A plain wheel must keep scrolling the page.
    event->setAccepted(event->modifiers().testFlag(Qt::ControlModifier));
    if (event->isAccepted()) {
        zoom(std::pow(0.998, event->angleDelta().y()), shareAt(event->position()));
    }
}

void PlotView::keyPressEvent(QKeyEvent* event) {
    const auto direction = [&](int back, int forth) {
        return (event->key() == forth ? 0.2 : 0) - (event->key() == back ? 0.2 : 0);
    };
    const QRectF before = figure_->view();
    setView(before.translated(before.width() * direction(Qt::Key_Left, Qt::Key_Right),
                              before.height() * direction(Qt::Key_Up, Qt::Key_Down)));
    event->setAccepted(figure_->view() != before);
}

}  // namespace covaria::widgets
