#pragma once

#include "app/gui/work/job_queue.h"

#include <QDialog>
#include <QProgressBar>

namespace covaria::gui {

/// A dialog that previews its result, and computes it again whenever the user pauses after a change.
class PreviewDialog : public QDialog {
public:
    /// Whether the preview has caught up with the settings.
    bool settled() const { return !pause_.isActive() && !jobs_.busy(); }

protected:
    PreviewDialog(int pauseMs, QWidget* parent);

    void schedule();
    virtual void computePreview() = 0;
    virtual void showProgress() = 0;

    JobQueue jobs_;
    QProgressBar* progress_ = new QProgressBar;

private:
    QTimer pause_;
};

}  // namespace covaria::gui
