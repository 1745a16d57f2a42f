# A form with rich text and files. `with` in the query names a variant: simple_form, direct_upload or frame.
# With shared_trix or shared_lexxy, several people edit it at once.
class AlbumsController < ApplicationController
  before_action { @album = params[:id] ? Album.find(params[:id]) : Album.new }
  helper_method :with?, :shared?

  def new = render(:form)

  def edit = render(:form)

  def create = update

  def update
    photo = %i[id name cover caption file position _destroy]
    if @album.update(params.fetch(:album, {}).permit(photos_attributes: photo))
      redirect_to polymorphic_path(@album, action: (:edit if shared?), with: params[:with]), status: :see_other
    else
      render :form, status: 422
    end
  end

  private

  def with?(variant) = params[:with] == variant.to_s

  def shared? = params[:with].to_s.start_with?("shared")
end
