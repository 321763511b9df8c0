package org.plotbench.ui.data;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.TreeViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DragSourceAdapter;
import org.eclipse.swt.dnd.DragSourceEvent;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.plotbench.lang.Value;
import org.plotbench.lang.syntax.Expr;
import org.plotbench.plot.PlotSignature;
import org.plotbench.project.Evaluation;
import org.plotbench.project.edit.Offer;
import org.plotbench.ui.app.Commands;
import org.plotbench.ui.app.ProjectFiles;
import org.plotbench.ui.app.Workspace;
import org.plotbench.ui.console.ConsoleView;
import org.plotbench.ui.support.Ui;

/** The data sets, models and their columns, and below them the plots that suit what is selected. */
public final class DataView extends ViewPart {
  /** The id of the view. */
  public static final String ID = "org.plotbench.ui.data";

  private static final int OFFERS_HEIGHT = 165;

  private static final int MOST_COLUMNS = 1000;

  /** The selected lines in the order in which they were picked, which decides x and y. */
  private final List<DataNode> picked = new ArrayList<>();

  private TreeViewer viewer;
  private Text filter;
  private Label hint;
  private TableViewer offers;
  private Link welcome;
  private Map<String, Value> shown = Map.of();

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(parent);
    filter = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter columns");
    GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(filter);
    filter.addListener(
        SWT.Modify,
        event -> {
          viewer.refresh();
          viewer.expandAll();
        });
    welcome = new Link(parent, SWT.WRAP);
    welcome.setText(
        "<a>Open a data file</a>, drop one on this window, or click an example in the gallery.");
    welcome.addListener(SWT.Selection, event -> ProjectFiles.get().chooseAndOpen());
    GridDataFactory.fillDefaults().indent(8, 8).hint(100, SWT.DEFAULT).applyTo(welcome);
    createTree(parent);
    hint = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().indent(6, 4).hint(100, SWT.DEFAULT).applyTo(hint);
    offers =
        new TableViewer(parent, SWT.SINGLE | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    GridData place = GridDataFactory.fillDefaults().hint(40, OFFERS_HEIGHT).create();
    offers.getControl().setLayoutData(place);
    // In a short view the columns keep most of the room.
    parent.addListener(
        SWT.Resize, event -> place.heightHint = Math.min(OFFERS_HEIGHT, parent.getSize().y / 3));
    offers.setContentProvider(ArrayContentProvider.getInstance());
    offers.setLabelProvider(
        LabelProvider.createTextImageProvider(
            offer -> ((Offer) offer).title(), offer -> Ui.icon(parent, "plot")));
    offers
        .getTable()
        .addListener(
            SWT.MouseUp,
            event -> {
              TableItem item = offers.getTable().getItem(new Point(event.x, event.y));
              if (item != null && event.button == 1 && event.count == 1) {
                Workspace.get().plot(((Offer) item.getData()).call());
              }
            });
    offers
        .getTable()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (event.character == SWT.CR
                  && offers.getStructuredSelection().getFirstElement() instanceof Offer offer) {
                Workspace.get().plot(offer.call());
              }
            });
    getViewSite()
        .getActionBars()
        .setGlobalActionHandler(
            ActionFactory.PASTE.getId(),
            Ui.action(
                "Paste",
                () -> {
                  if (filter.isFocusControl()) {
                    filter.paste();
                  } else {
                    ProjectFiles.get().paste();
                  }
                }));
    Workspace.get().watch(parent, this::refresh);
  }

  private void createTree(Composite parent) {
    var holder = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(holder);
    var layout = new TreeColumnLayout();
    holder.setLayout(layout);
    viewer = new TreeViewer(holder, SWT.MULTI | SWT.FULL_SELECTION | SWT.V_SCROLL | SWT.NO_SCROLL);
    var names = new TreeViewerColumn(viewer, SWT.NONE);
    names.setLabelProvider(new DataLabels(viewer.getTree()));
    layout.setColumnData(names.getColumn(), new ColumnWeightData(1, 60));
    var sketches = new TreeViewerColumn(viewer, SWT.NONE);
    sketches.setLabelProvider(ColumnLabelProvider.createTextProvider(node -> ""));
    layout.setColumnData(sketches.getColumn(), new ColumnPixelData(50));
    ColumnViewerToolTipSupport.enableFor(viewer);
    viewer.setContentProvider(new Content());
    viewer.setInput(this);
    viewer.addSelectionChangedListener(event -> select());
    viewer.addDoubleClickListener(
        event ->
            offered().stream().findFirst().ifPresent(offer -> Workspace.get().plot(offer.call())));
    viewer.getTree().setMenu(Ui.menu(viewer.getTree(), this::fillMenu));
    viewer.addDragSupport(
        DND.DROP_COPY | DND.DROP_MOVE,
        new Transfer[] {LocalSelectionTransfer.getTransfer()},
        new DragSourceAdapter() {
          @Override
          public void dragStart(DragSourceEvent event) {
            // A drag can start before the press that began it is reported as a selection.
            select();
            event.doit = !columns().isEmpty();
            LocalSelectionTransfer.getTransfer().setSelection(new StructuredSelection(columns()));
          }
        });
  }

  private void refresh() {
    Map<String, Value> variables = Workspace.analysis().evaluated().variables();
    if (!variables.equals(shown) || variables.isEmpty()) {
      List<DataNode> added =
          roots().stream().filter(node -> !shown.containsKey(node.variable())).toList();
      shown = variables;
      viewer.refresh();
      added.forEach(node -> viewer.setExpandedState(node, true));
      if (!added.isEmpty() && Workspace.analysis().project().plots().isEmpty()) {
        viewer.setSelection(new StructuredSelection(added.get(0)));
      }
      Ui.setShown(welcome, roots().isEmpty());
      Ui.setShown(offers.getControl(), !roots().isEmpty());
      showOffers();
    }
  }

  private static List<DataNode> roots() {
    Evaluation evaluated = Workspace.analysis().evaluated();
    return Stream.concat(evaluated.dataSets().keySet().stream(), evaluated.models().stream())
        .map(name -> new DataNode(name, ""))
        .toList();
  }

  private void select() {
    List<DataNode> selected =
        Stream.of(viewer.getStructuredSelection().toArray()).map(DataNode.class::cast).toList();
    picked.retainAll(selected);
    selected.stream().filter(node -> !picked.contains(node)).forEach(picked::add);
    if (!picked.isEmpty()) {
      Workspace.get().choose(picked.get(0).variable());
    }
    showOffers();
  }

  /**
   * The columns of a data set that are selected in this view, in the order in which they were
   * picked.
   */
  public static List<String> selectedColumns(String data) {
    return Ui.window().getActivePage().findView(ID) instanceof DataView view
            && view.picked.stream().allMatch(node -> node.variable().equals(data))
        ? view.columns()
        : List.of();
  }

  private List<String> columns() {
    return picked.stream()
        .filter(
            node -> node.variable().equals(picked.get(0).variable()) && node.values().isPresent())
        .map(DataNode::column)
        .toList();
  }

  private List<Offer> offered() {
    if (picked.isEmpty()) {
      return List.of();
    }
    DataNode first = picked.get(0);
    Collection<PlotSignature> plots = Workspace.get().plots().values();
    return first
        .data()
        .map(
            data ->
                columns().isEmpty()
                    ? Offer.forDataSet(plots, first.variable(), data)
                    : Offer.forColumns(plots, first.variable(), data, columns()))
        .orElseGet(() -> Offer.forModel(first.variable(), first.value()));
  }

  private void showOffers() {
    List<Offer> offered = offered();
    offers.setInput(offered);
    String subject =
        picked.isEmpty()
            ? ""
            : columns().isEmpty()
                ? picked.get(0).variable()
                : columns().size() == 1 ? columns().get(0) : columns().size() + " columns";
    String none = roots().isEmpty() ? "" : "Pick columns to plot.";
    hint.setText(
        Ui.literal(
            picked.isEmpty()
                ? none
                : (offered.isEmpty() ? "No plot suits " : "Plots for ") + subject));
    hint.requestLayout();
  }

  private void fillMenu(IMenuManager menu) {
    offered()
        .forEach(
            offer -> menu.add(Ui.action(offer.title(), () -> Workspace.get().plot(offer.call()))));
    menu.add(new Separator());
    if (!picked.isEmpty()) {
      DataNode node = picked.get(0);
      if (node.data().isPresent()) {
        menu.add(Commands.item("model"));
        DataActions.fill(menu, node.variable(), picked.size() == 1 ? node.column() : "");
        menu.add(Commands.item("reload"));
      } else {
        menu.add(
            Ui.action(
                "Show Summary",
                () -> {
                  Ui.show(ConsoleView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
                  Workspace.get().run("the summary", Expr.name(node.variable()).source());
                }));
      }
      menu.add(
          Ui.action(
              "Remove " + node.variable(),
              () ->
                  Workspace.analysis()
                      .edit(
                          "removing " + node.variable(),
                          project -> project.withoutVariable(node.variable()))));
    }
    menu.add(new Separator());
    Stream.of("open", "paste").forEach(name -> menu.add(Commands.item(name)));
  }

  @Override
  public void setFocus() {
    viewer.getControl().setFocus();
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return roots().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      var node = (DataNode) parent;
      String wanted = filter.getText().strip().toLowerCase(Locale.ROOT);
      return node.data().filter(data -> node.column().isEmpty()).stream()
          .flatMap(data -> data.names().stream())
          .filter(name -> name.toLowerCase(Locale.ROOT).contains(wanted))
          .limit(MOST_COLUMNS)
          .map(name -> new DataNode(node.variable(), name))
          .toArray();
    }

    @Override
    public Object getParent(Object child) {
      return ((DataNode) child).column().isEmpty()
          ? null
          : new DataNode(((DataNode) child).variable(), "");
    }

    @Override
    public boolean hasChildren(Object node) {
      return ((DataNode) node).column().isEmpty() && ((DataNode) node).data().isPresent();
    }
  }
}
