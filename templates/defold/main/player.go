components {
  id: "script"
  component: "/out/game/Player.script"
}
components {
  id: "sprite"
  component: "/main/player.sprite"
}
