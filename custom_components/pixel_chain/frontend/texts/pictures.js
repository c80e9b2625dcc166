// The words for pictures and playlists.

export default {
  no_pictures: ["No pictures yet. Save the present look under a name to bring it back later.", "还没有画面。为当前的样子起个名字并保存，以后即可调出。"],
  pictures_of: ["From {name}", "来自{name}"],
  picture_name: ["Name for the present look", "为当前的样子命名"],
  playlist: ["Playlist", "播放列表"],
  no_playlists: ["No playlists yet. A playlist shows effects and pictures in turn.", "还没有播放列表。播放列表会依次显示效果和画面。"],
  new_playlist: ["New playlist", "新建播放列表"],
  playlist_name: ["Name of the playlist", "播放列表名称"],
  play_name: ["Play {name}", "播放{name}"],
  stop_name: ["Stop {name}", "停止{name}"],
  add_entries: ["Pick effects and pictures to add them", "选择要添加的效果和画面"],
  entries_added: ["{count} of at most {max} added", "已添加 {count} 项，最多 {max} 项"],
  playlist_seconds: ["Seconds for each", "每项的秒数"],
  playlist_transition: ["Seconds of cross-fade", "渐变的秒数"],
  playlist_shuffle: ["Shuffle", "随机播放"],
  move_earlier: ["Move earlier", "前移"],
  move_later: ["Move later", "后移"],
};
