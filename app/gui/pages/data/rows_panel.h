#pragma once

#include "app/gui/work/workspace.h"
#include "core/document/document.h"

#include <QWidget>

namespace covaria {

class OptionsForm;

/// Works out in the background how the rows hang together, and offers the settings that overrule each guess.
class RowsPanel : public QWidget {
    Q_OBJECT

public:
    explicit RowsPanel(Workspace& workspace);

    /// Empty while it is being worked out.
    const Document& description() const { return description_; }
    bool busy() const { return jobs_.busy(); }

signals:
    void described();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void forgetSettings();
    void describe();

    Workspace& workspace_;
    OptionsForm* form_;
    Document description_;
    bool stale_ = true;
    JobQueue jobs_;
};

}  // namespace covaria
