components {
  id: "gui"
  component: "/main/hud.gui"
}
