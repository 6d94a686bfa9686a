#include "app/gui/dialogs/preview_dialog.h"

#include "core/text/tr.h"

namespace covaria::gui {

PreviewDialog::PreviewDialog(int pauseMs, QWidget* parent) : QDialog(parent) {
    progress_->setAccessibleName(Tr::tr("Progress"));
    progress_->setFixedWidth(160);
    pause_.setSingleShot(true);
    pause_.setInterval(pauseMs);
    connect(&pause_, &QTimer::timeout, this, &PreviewDialog::computePreview);
    connect(&jobs_, &JobQueue::changed, this, [this] {
        progress_->setValue(static_cast<int>(100 * jobs_.progress()));
        showProgress();
    });
}

void PreviewDialog::schedule() {
    pause_.start();
    jobs_.cancel();
}

}  // namespace covaria::gui
